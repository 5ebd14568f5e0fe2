import Glimmer from '@glimmer/component';

export default class extends Glimmer {
  get rows() {
    return this.args.items.map((n) => ({ n }));
  }
}
