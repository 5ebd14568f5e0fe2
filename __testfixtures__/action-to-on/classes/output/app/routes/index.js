import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    leave() {
      LOG('route left');
    },
    both(id) {
      LOG(`route both ${id}`);
    },
  },
});
