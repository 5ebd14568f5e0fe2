import Controller from '@ember/controller';
import { tracked } from '@glimmer/tracking';
import { action } from '@ember/object';

export default class extends Controller {
  @tracked n = 1;
  @action up() {
    this.n++;
  }
  @action tell(n) {
    LOG(n);
  }
}
