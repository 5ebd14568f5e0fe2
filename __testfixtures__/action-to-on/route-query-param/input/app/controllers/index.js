import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    search() {
      LOG('search ran');
    },
  },
});
