import Controller from '@ember/controller';
import { action } from '@ember/object';
import { tracked } from '@glimmer/tracking';

export default class extends Controller {
  @tracked n = 1;
  @action say(n) {
    LOG(n);
  }
  @action next() {
    this.n++;
  }
}
