import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    go() {
      this.tabs.o.set('isOpen', false);
    },
  },
});
