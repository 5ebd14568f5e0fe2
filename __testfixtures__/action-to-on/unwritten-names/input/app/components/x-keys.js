import Component from '@ember/component';

export default Component.extend({
  keys: { undo: 90 },

  actions: {
    undo() {
      LOG('undo ran');
    },

    run() {
      Object.keys(this.keys).forEach((name) => this.send(name));
    },
  },
});
