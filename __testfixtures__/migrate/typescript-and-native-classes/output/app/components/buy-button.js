import Component from '@ember/component';
import { computed } from '@ember/object';
import copy from '../utils/copy';
import overridableComputed from '../utils/overridable-computed';

export default Component.extend({
  tagName: 'button',
  classNames: ['buy'],

  label: overridableComputed(function computeLabel() {
    return 'Buy';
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
