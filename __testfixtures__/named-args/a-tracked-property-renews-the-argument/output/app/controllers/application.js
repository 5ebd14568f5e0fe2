import Controller from '@ember/controller';
import { action } from '@ember/object';
import { tracked } from '@glimmer/tracking';

export default class extends Controller {
  @tracked count = 0;
  @tracked mode = 'a';
  @action bump() {
    this.count++;
    this.mode = 'a';
  }
}
