import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    leave() {
      LOG('route leave');
    },
  },
});
