import Route from '@ember/routing/route';

export default Route.extend({
  model() {
    return { n: 2 };
  },
  setupController(c, m) {
    this._super(this.controllerFor('post'), m);
  },
});
