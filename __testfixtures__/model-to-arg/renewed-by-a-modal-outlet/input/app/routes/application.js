import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    help() {
      this.render('help', { into: 'application', outlet: 'modal' });
    },
  },
});
