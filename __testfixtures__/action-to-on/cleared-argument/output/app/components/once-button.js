import Component from '@ember/component';

export default Component.extend({
  classNames: ['once'],

  click() {
    if (this.onPick) this.onPick();
    this.setProperties({ onPick: null, isUsed: true });
  },
});
