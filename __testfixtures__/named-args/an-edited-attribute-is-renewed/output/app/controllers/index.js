import Controller from '@ember/controller';
import { tracked } from '@glimmer/tracking';
import { action } from '@ember/object';

export default class extends Controller {
  @tracked v = 'false';
  @action go() {
    this.v = 'false';
  }
}
