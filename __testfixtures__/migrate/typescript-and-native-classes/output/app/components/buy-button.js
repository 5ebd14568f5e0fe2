import Component from '@ember/component';
import { computed, defineProperty } from '@ember/object';
import copy from '../utils/copy';

export default Component.extend({
  tagName: 'button',
  classNames: ['buy'],

  label: computed({
    get() {
      return 'Buy';
    },
    set(key, value) {
      defineProperty(this, 'label', undefined, value);
      return value;
    },
  }),

  hint: computed('label', function () {
    return `${this.get('label')}!`;
  }),

  click() {
    const order = { lines: [{ amount: 2 }], __draft: true };
    const placed = copy(order, true);

    order.lines[0].amount = 0;
    LOG(JSON.stringify(placed));
    this.set('label', 'Buy more');
    this.onBuy(placed.lines[0].amount);
  },
});
