import Component from '@glimmer/component';

export default class ItemView extends Component {
  willDestroy() {
    LOG('closed', this.args.item?.name);
  }
}
