import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    save(name) {
      this.set('saved', name);
    },
  },
});
