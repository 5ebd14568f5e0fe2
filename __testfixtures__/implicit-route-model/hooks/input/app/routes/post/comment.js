import Route from '@ember/routing/route';

export default Route.extend({
  store: { find: (type, id) => `${type} ${id}` },

  afterModel(model) {
    LOG(model);
  }
});
