import Route from '@ember/routing/route';

export default Route.extend({
  model() {
    return 1;
  },
  setupController(controller, model) {
    controller.set('model', model);
  },
  actions: {
    go() {
      this.setupController(this.controller, 2);
    },
  },
});
