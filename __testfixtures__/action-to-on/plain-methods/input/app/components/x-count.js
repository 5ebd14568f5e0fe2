import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

export default class Count extends Component {
  @tracked count = 0;

  reset() {
    this.count = -1;
  }

  increase() {
    this.count++;
  }
}
