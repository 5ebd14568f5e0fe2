import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { action } from '@ember/object';

export default class Count extends Component {
  @tracked count = 0;

  reset() {
    this.count = -1;
  }

  @action
  increase() {
    this.count++;
  }
}
