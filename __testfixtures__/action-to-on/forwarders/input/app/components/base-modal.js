import Component from '@ember/component';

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
});
