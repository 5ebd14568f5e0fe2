import Component from '@ember/component';
import { computed } from '@ember/object';

export default Component.extend({
  tagName: 'b',
  parent: computed({
    get() {},
    set(k, p) {
      this._p = p;
      return p;
    },
  }),
  click() {
    this._p.set('isOpen', false);
  },
});
