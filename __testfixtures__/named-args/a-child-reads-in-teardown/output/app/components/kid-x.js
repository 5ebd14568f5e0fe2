import Glimmer from '@glimmer/component';

export default class extends Glimmer {
  willDestroy() {
    LOG(String(this.args.v));
  }
}
