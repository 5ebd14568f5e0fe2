import Component from '@ember/component';

export default class extends Component {
  static LIMIT = 140;
}
