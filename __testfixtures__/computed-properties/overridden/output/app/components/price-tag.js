import Component from '@ember/component';
import { action, computed } from '@ember/object';
import { reads } from '@ember/object/computed';

export default Component.extend({
  clicks: 0,

  defaultLabel: computed('clicks', function () {
    return `label ${this.clicks}`;
  }),

  label: reads('defaultLabel'),

  press: action(function () {
    this.incrementProperty('clicks');
  }),
});
