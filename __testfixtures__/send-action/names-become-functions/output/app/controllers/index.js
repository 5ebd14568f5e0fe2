import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    save(value) {
      LOG('save', value);
    },
    both(value) {
      LOG('both', value);
      return true;
    },
  },
});
