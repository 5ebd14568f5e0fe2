import Route from '@ember/routing/route';

function logged(fn) {
  return function (c, m) {
    fn.call(this, c, m);
    c.set('model', { n: 7 });
  };
}
export default Route.extend({
  model() {
    return { n: 1 };
  },
  setupController: logged(function (c, m) {
    c.set('model', m);
  }),
  actions: { go() {} },
});
