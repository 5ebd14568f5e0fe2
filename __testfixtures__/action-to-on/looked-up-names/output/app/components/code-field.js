import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  actions: {
    paste() {
      LOG('pasted');
    },
  },

  handlePaste: action(function (...args) {
    return this.actions.paste.call(this, ...args);
  }),
});
