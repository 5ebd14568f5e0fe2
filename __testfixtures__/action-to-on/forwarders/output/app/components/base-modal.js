import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  actions: {
    close(reason) {
      LOG(`closed ${reason}`);
    },

    reset() {
      LOG('reset');
    },

    note(...all) {
      LOG(`noted ${all.length}`);
    },
  },

  handleClose: action(function (reason) {
    this.send('close', reason);
  }),
});
