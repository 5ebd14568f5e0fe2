import Route from '@ember/routing/route';

export default Route.extend({
  reload() {
    this.controllerFor(this.routeName).set('model', 2);
  },
});
