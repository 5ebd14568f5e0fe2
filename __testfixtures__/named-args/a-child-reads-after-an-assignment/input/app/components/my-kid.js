import Glimmer from '@glimmer/component';
import { inject as service } from '@ember/service';
import { action } from '@ember/object';

export default class extends Glimmer {
  @service cart;
  @action go() {
    this.cart.item = null;
    LOG(String(this.args.item));
  }
}
