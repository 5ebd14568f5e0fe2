import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    note(text) {
      LOG(text);
    },
  },
});
