import Controller from '@ember/controller';
import { action, computed } from '@ember/object';
import { run } from '@ember/runloop';
import { inject as service } from '@ember/service';
import { htmlSafe } from '@ember/string';

export default class extends Controller {
  @service cart;
  @computed.alias('cart.count') count;
  title = htmlSafe('<b>Cart</b>');

  @action add() {
    LOG(Boolean(run.currentRunLoop));
    run.next(run.bind(this, 'incrementProperty', 'count', 2));
  }
}
