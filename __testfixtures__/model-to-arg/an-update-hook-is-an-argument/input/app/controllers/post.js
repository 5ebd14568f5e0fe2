import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    tell() {
      LOG('update');
    },
  },
});
