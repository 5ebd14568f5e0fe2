import Controller from '@ember/controller';
import { action } from '@ember/object';
import { tracked } from '@glimmer/tracking';

export default class extends Controller {
  @tracked count = 0;
  
  @action bump() {
    this.count++;
    this.mode = 'a';
  }
}
