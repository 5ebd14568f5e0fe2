import Controller from '@ember/controller';
import { action } from '@ember/object';
import { alias } from '@ember/object/computed';
import { _getCurrentRunLoop, bind, next } from '@ember/runloop';
import { service } from '@ember/service';
import { htmlSafe } from '@ember/template';

export default class extends Controller {
  @service cart;
  @alias('cart.count') count;
  title = htmlSafe('<b>Cart</b>');

  @action add() {
    LOG(Boolean(_getCurrentRunLoop()));
    next(bind(this, 'incrementProperty', 'count', 2));
  }
}
