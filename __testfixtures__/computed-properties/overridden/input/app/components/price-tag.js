import Component from '@ember/component';
import { action, computed } from '@ember/object';

export default Component.extend({
  clicks: 0,

  label: computed('clicks', function () {
    return `label ${this.clicks}`;
  }),

  press: action(function () {
    this.incrementProperty('clicks');
  }),
});
