import Controller from '@ember/controller';

export default Controller.extend({
  init() {
    this._super(...arguments);
    window.lastOpened = this;
  },
});
