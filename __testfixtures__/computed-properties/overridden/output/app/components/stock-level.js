import Component from '@ember/component';
import { action, computed, defineProperty } from '@ember/object';
import { not, reads } from '@ember/object/computed';

export default class StockLevel extends Component {
  @not('count') isEmptyByDefault;

  @reads('isEmptyByDefault') isEmpty;

  @computed('count')
  get defaultLevel() {
    return `level ${this.count}`;
  }

  @computed('defaultLevel', {
    get() {
      return this.defaultLevel;
    },
    set(key, value) {
      defineProperty(this, 'level', undefined, value);
      return value;
    },
  }) level;

  @action
  reset(event) {
    this.set('level', event.missing);
  }
}
