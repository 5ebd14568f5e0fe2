import Component from '@ember/component';

export default Component.extend({
  actions: {
    /* Closing */

    dismiss() {
      this.attrs.close();
      this.send('report');
    },

    /* Reporting */

    // Only `send` reaches it.
    report() {
      LOG('reported');
    },
  },
});
