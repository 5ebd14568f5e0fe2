import Component from '@ember/component';

export default Component.extend({
  andThen(name) {
    this.send(name);
  },

  actions: {
    finish() {
      LOG('finish ran');
    },

    start() {
      this.andThen('finish');
    },
  },
});
