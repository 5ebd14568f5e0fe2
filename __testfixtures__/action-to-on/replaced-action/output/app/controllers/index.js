import Controller from '@ember/controller';
import { action, set } from '@ember/object';

export default Controller.extend({
  init() {
    this._super(...arguments);
    set(this.actions, 'swap', () => LOG('swapped'));
  },

  actions: { swap() {} },

  handleSwap: action(function () {
    this.send('swap');
  }),
});
