import Component from '@ember/component';
import { computed } from '@ember/object';

export default Component.extend({
  n: computed({
    get() {
      return this._n;
    },
    set(k, v) {
      return (this._n = v);
    },
  }).volatile(),
  click() {
    this._n = 5;
    this.notifyPropertyChange('n');
  },
});
