import Controller from '@ember/controller';

export default Controller.extend({
  item: 'Ann',
  actions: {
    clear() {
      this.set('item', null);
    },
  },
});
