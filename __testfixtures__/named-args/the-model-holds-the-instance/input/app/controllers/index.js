import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    go() {
      this.model.pane.set('isOpen', false);
    },
  },
});
