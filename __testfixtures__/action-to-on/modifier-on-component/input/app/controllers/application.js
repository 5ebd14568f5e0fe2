import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    save() {
      LOG(this.name, this.city, this.agrees);
    },
  },
});
