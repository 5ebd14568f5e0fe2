import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    both(value) {
      LOG('both', value);
    },
    leave() {
      LOG('leave');
    },
  },
});
