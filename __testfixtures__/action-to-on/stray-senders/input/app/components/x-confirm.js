import Component from '@ember/component';

export default Component.extend({
  tagName: 'i',
  action: 'confirm',

  click() {
    this._target.send(this.action);
  },
});
