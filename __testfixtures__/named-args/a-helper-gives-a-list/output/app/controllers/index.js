import Controller from '@ember/controller';

import { items } from '../helpers/cart-items';
export default Controller.extend({
  actions: {
    add() {
      items.pushObject(3);
    },
  },
});
