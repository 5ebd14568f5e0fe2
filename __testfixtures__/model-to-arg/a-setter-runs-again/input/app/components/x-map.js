import Component from '@ember/component';
import { tracked } from '@glimmer/tracking';

export default class extends Component {
  @tracked draft;
  set title(value) {
    this.draft = value;
  }
}
