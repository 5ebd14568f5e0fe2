import Controller from '@ember/controller';

export default Controller.extend({
  proceed() {
    this.transitionToRoute('results');
  },
});
