import Component from '@ember/component';
import overridableComputed from '../utils/overridable-computed';
import { action, computed } from '@ember/object';
import { not, reads } from '@ember/object/computed';

export default class StockLevel extends Component {
  @not('count') isEmptyByDefault;

  @reads('isEmptyByDefault') isEmpty;

  @computed('count')
  get defaultLevel() {
    return `level ${this.count}`;
  }

  @overridableComputed('defaultLevel', function () {
    return this.defaultLevel;
  }) level;

  @action
  reset(event) {
    this.set('level', event.missing);
  }
}
