import Component from '@ember/component';

export default Component.extend({
  init() {
    this._super(...arguments);
    this.tabs.register(this);
  },
});
