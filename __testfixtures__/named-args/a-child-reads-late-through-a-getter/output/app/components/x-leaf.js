import Glimmer from '@glimmer/component';
import { action } from '@ember/object';

export default class extends Glimmer {
  get label() {
    return `step ${this.args.item}`;
  }
  @action go() {
    this.args.next();
    LOG(this.label);
  }
}
