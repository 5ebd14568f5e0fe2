import Route from '@ember/routing/route';

export default Route.extend({
  model(p) {
    return p.id;
  },
});
