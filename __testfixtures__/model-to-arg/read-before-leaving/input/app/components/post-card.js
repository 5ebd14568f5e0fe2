import Glimmer from '@glimmer/component';
import { inject as service } from '@ember/service';
import { action } from '@ember/object';

export default class extends Glimmer {
  @service router;
  get heading() {
    return this.args.post.title.toUpperCase();
  }
  @action async open() {
    const { post, onPick } = this.args;
    if (onPick) onPick();
    await this.router.transitionTo('users.list');
    LOG(`left ${post.title}`);
  }
}
