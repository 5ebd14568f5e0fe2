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
});
