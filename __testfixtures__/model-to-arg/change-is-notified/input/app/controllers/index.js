import Controller from '@ember/controller';

export default Controller.extend({
  actions: {
    rename() {
      this.model.name = 'second';
      this.notifyPropertyChange('model');
    },
  },
});
