import Route from '@ember/routing/route';

export default Route.extend({
  controllerName: 'submit',

  renderTemplate(controller) {
    this.render('submit', { controller });
  },
});
