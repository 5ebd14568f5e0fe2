import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';
import { action } from '@ember/object';

export default class extends Service {
  @tracked list = [1];
  @action add() {
    this.list.push(2);
    this.list = this.list;
  }
}
