import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    track() {
      return true;
    },
  },
});
