import Controller from '@ember/controller';
import { action } from '@ember/object';

export default class extends Controller {
  @action pick(post) {
    LOG(`picked ${post.title}`);
  }
}
