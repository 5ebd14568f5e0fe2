import Glimmer from '@glimmer/component';
import { action } from '@ember/object';

export default class extends Glimmer {
  set v(x) {
    this.args.onClear();
  }
  @action go() {
    this.v = 1;
    this.args.onTell();
  }
}
