import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    save(value) {
      this.set('name', `saved ${value}`);
    },
  },
});
