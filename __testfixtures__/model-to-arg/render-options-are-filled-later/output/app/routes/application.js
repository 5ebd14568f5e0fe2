import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    go() {
      const o = { into: 'application', outlet: 'modal' };
      o.controller = 'post';
      o.model = { n: 2 };
      this.render('dialog', o);
    },
  },
});
