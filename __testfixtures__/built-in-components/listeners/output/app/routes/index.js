import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    search(value) {
      LOG('search', value);
    },
  },
});
