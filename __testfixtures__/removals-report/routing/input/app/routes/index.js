import Route from '@ember/routing/route';

export default Route.extend({
  renderTemplate() {
    this.render('other');
    this.router.on('willTransition', this.leave);
  },
  actions: {
    didTransition() {
      this.disconnectOutlet('modal');
      return this.controllerFor('application').get('currentPath');
    },
  },
});
