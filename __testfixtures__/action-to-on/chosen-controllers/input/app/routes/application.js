import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    go(from) {
      LOG('went from ' + from);
    },

    handleGo() {
      LOG('another action');
    },
  },
});
