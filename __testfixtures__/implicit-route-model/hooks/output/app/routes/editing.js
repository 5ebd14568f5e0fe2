import Route from '@ember/routing/route';

export default Route.extend({
  store: { find: (type, id) => `${type} ${id}` },

  model(params) {
    const idKey = Object.keys(params).filter((key) => key.endsWith('_id')).pop();
    if (params.draft_id === 'new') return 'blank';
    return idKey ? this.store.find(idKey.slice(0, -3), params[idKey]) : this._super(params);
  }
});
