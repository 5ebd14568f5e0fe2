import Route from '@ember/routing/route';

export default Route.extend({
  actions: {
    edit(item) {
      LOG(`edit ${item}`);
    },
    remove(item, reason = 'none') {
      LOG(`remove ${item} for ${reason}`);
    },
    track(...details) {
      LOG(`track ${details.length}`);
    },
  },
});
