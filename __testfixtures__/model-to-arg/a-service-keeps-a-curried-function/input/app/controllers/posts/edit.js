import Controller from '@ember/controller';
import { inject as service } from '@ember/service';
import { action } from '@ember/object';

export default class extends Controller {
  @service undo;
  @action remember(callback) {
    this.undo.last = callback;
  }
  @action restore(post) {
    LOG(post.title);
  }
}
