import Ember from 'ember';

export default Ember.Service.extend({
  init() {
    this._super(...arguments);
    this.set('items', []);
  },

  total: function () {
    return this.items.mapBy('price').reduce((sum, price) => sum + price, 0);
  }.property('items.[]'),

  add(product) {
    this.items.pushObject(product);
  },
});
