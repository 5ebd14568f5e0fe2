import Component from '@ember/component';
import { action } from '@ember/object';

function shut() {
  this.set('isOpen', false);
}
function closes(target, name, desc) {
  desc.value = shut;
  return desc;
}
export default class extends Component {
  @action @closes go() {}
}
