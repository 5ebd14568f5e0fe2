import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    open(name) {
      this.render(name, { into: 'application', outlet: 'modal' });
    },
  },
});
