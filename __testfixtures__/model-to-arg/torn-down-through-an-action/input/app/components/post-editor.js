import Glimmer from '@glimmer/component';
import { action } from '@ember/object';

export default class extends Glimmer {
  @action unlock() {
    LOG(`unlock ${this.args.post.title}`);
  }
}
