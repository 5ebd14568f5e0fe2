import Component from '@ember/component';
import { computed } from '@ember/object';

export default Component.extend({
  z: computed('y.a', {
    get() {
      return this.get('y.a');
    },
    set(k, v) {
      return v;
    },
  }),
});
