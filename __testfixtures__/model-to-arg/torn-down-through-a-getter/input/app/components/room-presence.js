import Glimmer from '@glimmer/component';

export default class extends Glimmer {
  willDestroy() {
    super.willDestroy();
    LOG(`leave ${this.args.room}`);
  }
}
