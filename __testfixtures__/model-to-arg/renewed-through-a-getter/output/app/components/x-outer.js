import Glimmer from '@glimmer/component';

export default class extends Glimmer {
  get title() {
    return this.args.post.title;
  }
}
