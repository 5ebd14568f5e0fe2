import Component from '@ember/component';

export default Component.extend({
  actions: {
    discard() {
      LOG('discard ran');
    },

    run(label) {
      this.send(label.toLowerCase());
    },
  },
});
