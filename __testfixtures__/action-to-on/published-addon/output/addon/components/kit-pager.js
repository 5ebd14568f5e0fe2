import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  page: 1,

  actions: {
    next() {
      this.incrementProperty('page');
    },

    reset() {
      this.set('page', 1);
    },
  },

  // Apps can override the actions in the hash, so these methods call them there.
  handleNext: action(function (...args) {
    return this.actions.next.call(this, ...args);
  }),

  handleReset: action(function (event) {
    event.preventDefault();
    this.send('reset');
  }),
});
