import Component from '@ember/component';
import { action, computed } from '@ember/object';
import { not } from '@ember/object/computed';

export default class StockLevel extends Component {
  @not('count') isEmpty;

  @computed('count')
  get level() {
    return `level ${this.count}`;
  }

  @action
  reset(event) {
    this.set('level', event.missing);
  }
}
