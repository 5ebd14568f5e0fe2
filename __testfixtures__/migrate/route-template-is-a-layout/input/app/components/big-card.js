import Component from '@ember/component';
import { computed } from '@ember/object';
import layout from '../templates/cards/big';

export default Component.extend({
  layout,

  model: computed('item', function () {
    return this.item;
  }),
});
