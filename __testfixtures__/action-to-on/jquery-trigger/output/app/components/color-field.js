import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  changed: action(function () {
    LOG('changed');
  }),

  reset: action(function () {
    this.$('input').val('red').trigger('change');
  }),
});
