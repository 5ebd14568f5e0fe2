import Component from '@ember/component';

export default Component.extend({
  name: null,
  n: 1,
  actions: {
    reset() {
      this.incrementProperty('n');
    },
  },
});
