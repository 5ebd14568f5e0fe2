import Component from '@ember/component';

export default Component.extend({
  actions: {
    handedOn() {
      LOG('handedOn ran');
    },

    /** @method focusIn */
    focusIn() {
      LOG('renamed');
    },
  },
});
