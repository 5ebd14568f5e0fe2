import { computed, defineProperty } from '@ember/object';
import Mixin from '@ember/object/mixin';

export default Mixin.create({
  note: computed('count', {
    get() {
      return `note ${this.count}`;
    },

    set(key, value) {
      defineProperty(this, 'note', undefined, value);
      return value;
    },
  }),
});
