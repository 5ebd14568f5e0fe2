import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    reload(next) {
      this.controller.set('model', next);
      this.controllerFor('remote').set('model', next);
    },
  },
});
