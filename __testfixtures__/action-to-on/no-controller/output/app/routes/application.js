import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    leave(why) {
      LOG(`left ${why}`);
    },
  },
});
