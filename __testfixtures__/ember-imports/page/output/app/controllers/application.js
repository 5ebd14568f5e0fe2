import { getOnerror, setOnerror } from '@ember/-internals/error-handling';
import Controller from '@ember/controller';
import { isTesting } from '@ember/debug';
import Item, { action } from '@ember/object';
import { alias } from '@ember/object/computed';
import { bind } from '@ember/runloop';
import { service } from '@ember/service';
import { resolve } from 'rsvp';

export default Controller.extend({
  cart: service(),
  count: alias('cart.items.length'),

  add: action(function () {
    const item = Item.create({ name: 'blackCoffee' });
    const before = getOnerror();
    setOnerror(LOG);
    LOG(getOnerror() === LOG, isTesting());
    setOnerror(before);
    resolve(item).then(bind(this, ({ name }) => this.cart.items.pushObject(name)));
  }),
});
