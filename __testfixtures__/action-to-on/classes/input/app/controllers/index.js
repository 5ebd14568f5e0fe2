import Controller from '@ember/controller';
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
    sendOn() {
      this.send('share');
    },
    closed() {
      LOG('closed');
    },
  },
});
