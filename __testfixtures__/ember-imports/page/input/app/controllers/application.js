import Ember from 'ember';

const { computed, run, Object: Item } = Ember;

export default Ember.Controller.extend({
  cart: Ember.inject.service(),
  count: computed.alias('cart.items.length'),

  add: Ember._action(function () {
    const item = Item.create({ name: 'blackCoffee' });
    const before = Ember.onerror;
    Ember.onerror = LOG;
    LOG(Ember.onerror === LOG, Ember.testing);
    Ember.onerror = before;
    Ember.RSVP.resolve(item).then(run.bind(this, ({ name }) => this.cart.items.pushObject(name)));
  }),
});
