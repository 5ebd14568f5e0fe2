export default Ember.Service.extend({
  init() {
    this._super(...arguments);
    this.items = Ember.A(['greenTea']);
  },
});
