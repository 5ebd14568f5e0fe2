import Component from '@ember/component';
import { action } from '@ember/object';

export default class extends Component {
  get notify() {
    return this.onReady || (() => {});
  }
  @action tell() {
    this.notify(this);
  }
}
