import Glimmer from '@glimmer/component';
import { inject as service } from '@ember/service';
import { action } from '@ember/object';
import { later } from '@ember/runloop';

export default class extends Glimmer {
  @service router;
  @action queue() {
    later(this, this.save, 50);
    this.router.transitionTo('users.list');
  }
  save() {
    LOG(this.args.post.title);
  }
}
