import Component from '@ember/component';

export default class extends Component {
  actions = {
    go() {
      this.set('x', 'new');
    },
  };
}
