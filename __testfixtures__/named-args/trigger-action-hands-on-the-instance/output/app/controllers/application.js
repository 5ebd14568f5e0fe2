import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    swap(c) {
      c.set('x', 'new');
    },
  },
});
