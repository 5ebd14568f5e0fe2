import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    pick() {
      LOG('picked');
    },

    open() {
      LOG('opened');
    },
  },
});
