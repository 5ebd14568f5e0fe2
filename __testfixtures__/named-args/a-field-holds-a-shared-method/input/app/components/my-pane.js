import Component from '@ember/component';
import { action } from '@ember/object';

const toggler = (key) =>
  function () {
    this.toggleProperty(key);
  };
export default class extends Component {
  shut = toggler('isOpen');
  @action go() {
    this.shut();
  }
}
