import Controller from '@ember/controller';

export default Controller.extend({
  mark() {
    this.set('isMarked', true);
  },
});
