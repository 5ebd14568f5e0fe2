import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    take(pane) {
      this.pane = pane;
    },
    go() {
      this.pane.set('isOpen', false);
    },
  },
});
