import Controller from '@ember/controller';
import { action } from '@ember/object';

export default class extends Controller {
  @action mark(e) {
    e.target.classList.add('seen');
  }
}
