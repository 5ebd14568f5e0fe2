export default Ember.Component.extend({
  didInsertElement() {
    this.set('a', this.get('template'));
  },
});
