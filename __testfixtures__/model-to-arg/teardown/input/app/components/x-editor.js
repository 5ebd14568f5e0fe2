import Component from '@glimmer/component';

export default class extends Component {
  willDestroy() {
    this.args.post.rollback();
  }
}
