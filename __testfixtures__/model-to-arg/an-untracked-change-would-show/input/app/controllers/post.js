import Controller from '@ember/controller';
import { action } from '@ember/object';

export default class extends Controller {
  @action add() {
    this.model.push(2);
  }
}
