import Route from '@ember/routing/route';

export default Route.extend({
  store: { find: (type, id) => `${type} ${id}` },

  model(params) {
    return this.store.find('blog_comment', params.blog_comment_id);
  },

  afterModel(model) {
    LOG(model);
  }
});
