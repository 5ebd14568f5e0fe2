import Route from '@ember/routing/route';

export default Route.extend({
  model() {
    return 'second';
  },
  renderTemplate(c, model) {
    this.render({ controller: 'application', model });
  },
});
