import Route from '@ember/routing/route';

export default Route.extend({
  setupController(controller, model) {
    if (!model) return;
    this._super(controller, model);
  },
});
