import Component from '@ember/component';

export default Component.extend({
  actions: {
    bold() {
      LOG('bold ran');
    },

    run(event) {
      this.send(event.target.id);
    },
  },
});
