import Route from '@ember/routing/route';

export default Route.extend({
  setupController(controller, model) {
    controller.setProperties({ model, page: 1 });
  },
});
