import Component from '@ember/component';
import { tracked } from '@glimmer/tracking';

export default class extends Component {
  @tracked post;
  get name() {
    return this.post.name;
  }
}
