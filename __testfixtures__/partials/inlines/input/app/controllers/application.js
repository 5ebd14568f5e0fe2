import Controller from '@ember/controller';

export default Controller.extend({
  title: 'Tools',
  items: Object.freeze(['saw', 'axe']),
  actions: {
    pick(item) {
      this.set('picked', item);
    },
  },
});
