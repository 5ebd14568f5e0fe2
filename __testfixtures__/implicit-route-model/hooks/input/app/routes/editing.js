import Route from '@ember/routing/route';

export default Route.extend({
  store: { find: (type, id) => `${type} ${id}` },

  model(params) {
    if (params.draft_id === 'new') return 'blank';
    return this._super(params);
  }
});
