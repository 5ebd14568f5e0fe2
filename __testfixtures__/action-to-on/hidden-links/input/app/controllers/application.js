import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    remove() {
      LOG('removed');
    },

    accept() {
      LOG('accepted');
    },
  },
});
