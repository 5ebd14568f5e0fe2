import Route from '@ember/routing/route';

export default Route.extend({
  *all() {
    yield this.controllerFor('post');
  },
  actions: {
    go() {
      for (const c of this.all()) c.set('model', { n: 2 });
    },
  },
});
