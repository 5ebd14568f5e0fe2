import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    set(k, v) {
      this.set(k, v);
    },
  },
});
