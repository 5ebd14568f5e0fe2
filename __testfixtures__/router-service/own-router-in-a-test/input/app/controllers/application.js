import { getOwner } from '@ember/application';
import Controller from '@ember/controller';
import { action } from '@ember/object';
import checkCart from 'shop/tests/helpers/check-cart';

export default Controller.extend({
  check: action(function () {
    checkCart(getOwner(this));
  }),
});
