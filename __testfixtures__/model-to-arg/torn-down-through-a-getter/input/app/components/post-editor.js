import Glimmer from '@glimmer/component';

export default class extends Glimmer {
  get room() {
    return `room ${this.args.post.title}`;
  }
}
