import Route from '@ember/routing/route';

export default Route.extend({
  model() {
    return ['a', 'b'];
  },

  actions: {
    edit(item) {
      LOG(`edit ${item}`);
    },
  },
});
