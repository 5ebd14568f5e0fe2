import Glimmer from '@glimmer/component';
import { inject as service } from '@ember/service';
import { action } from '@ember/object';

export default class extends Glimmer {
  @service router;
  @action async remove() {
    await this.router.transitionTo('users.list');
    LOG(`deleted ${this.args.post.title}`);
  }
}
