import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    go() {
      this.send('open', 'post', { n: 2 });
    },
    open(controller, model) {
      this.render('dialog', { into: 'application', outlet: 'modal', controller, model });
    },
  },
});
