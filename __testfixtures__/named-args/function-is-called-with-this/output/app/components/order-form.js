import Component from '@ember/component';

function setDefaults() {
  this.set('size', 'medium');
}

export default Component.extend({
  init() {
    this._super(...arguments);
    setDefaults.call(this);
  },
});
