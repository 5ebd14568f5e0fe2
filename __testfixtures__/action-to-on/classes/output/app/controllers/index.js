import Controller from '@ember/controller';
import { action } from '@ember/object';
import Resets from '../mixins/resets';
import Shares from '../mixins/shares';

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
});
