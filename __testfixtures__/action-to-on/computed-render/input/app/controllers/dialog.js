import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    shut() {
      LOG('shut');
    },
  },
});
