import Controller from '@ember/controller';

export default Controller.extend({
  queryParams: ['task'],
  task: null,

  actions: {
    archive() {
      LOG('archive ran');
    },

    run() {
      this.send(this.task);
    },
  },
});
