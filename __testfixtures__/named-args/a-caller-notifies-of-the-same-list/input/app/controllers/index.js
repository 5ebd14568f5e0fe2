import Controller from '@ember/controller';

export default Controller.extend({
  list: [1],
  actions: {
    add() {
      this.list.push(2);
      this.notifyPropertyChange('list');
    },
  },
});
