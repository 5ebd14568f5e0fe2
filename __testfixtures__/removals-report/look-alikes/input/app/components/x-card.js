import { A } from '@ember/array';
import Component from '@glimmer/component';
import _ from 'lodash';
import { copy } from '../utils/files';

export default class extends Component {
  isVisible = true;
  options = { mouseEnter() {}, renderTemplate() {} };
  mouseEnter(Ember) {
    this.render(copy(Ember.copy), _.sortBy([]), A([]).mapBy('a'));
  }
}
