import Glimmer from '@glimmer/component';
import { action } from '@ember/object';

function tell(c) {
  c.args.onClear();
  LOG(String(c.args.item));
}
export default class extends Glimmer {
  @action go() {
    tell(this);
  }
}
