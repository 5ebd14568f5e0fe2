import Route from '@ember/routing/route';

export default Route.extend({
  renderTemplate(controller) {
    this.render('note', { controller });
  },
});
