import Glimmer from '@glimmer/component';
import { action, set } from '@ember/object';

export default class extends Glimmer {
  @action go() {
    set(this.args.options, 'open', true);
  }
}
