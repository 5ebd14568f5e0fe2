import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    close(value) {
      LOG('close', value);
    },
    open(value) {
      LOG('open', value);
    },
  },
});
