import Controller from '@ember/controller';
import Resets from '../mixins/resets';
import Shares from '../mixins/shares';
import { action } from '@ember/object';

export default Controller.extend(Shares, Resets, {
  actions: {
    both() {
      LOG('controller both');
      return true;
    },
    clear() {
      this._super(...arguments);
    },
  },

  sendOn: action(function () {
    this.send('share');
  }),

  closed: action(function () {
    LOG('closed');
  }),

  handleLeave: action(function () {
    this.send('leave');
  }),

  handleBoth: action(function (id) {
    this.send('both', id);
  }),

  handleClear: action(function (...args) {
    return this.actions.clear.call(this, ...args);
  }),
});
