import Route from '@ember/routing/route';

export default Route.extend({
  model({ id }) {
    return id;
  },
  setupController(controller, model) {
    this._super(controller, model);
    controller.undo ||= () => controller.set('model', model);
  },
});
