import { action } from '@ember/object';
import BaseModal from './base-modal';

export default BaseModal.extend({
  actions: {
    close() {
      LOG('busy');
      this._super(...arguments);
    },

    reset() {
      this._super(...arguments);
    },

    note() {
      this._super(...arguments);
    },
  },

  handleReset: action(function () {
    this.send('reset');
  }),

  handleNote: action(function (value1, value2) {
    this.send('note', value1, value2);
  }),
});
