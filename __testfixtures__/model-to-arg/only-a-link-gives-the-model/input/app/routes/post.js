import Route from '@ember/routing/route';

export default Route.extend({
  model(params) {
    LOG(params.slug);
  },
  serialize() {
    return { slug: 1 };
  },
});
