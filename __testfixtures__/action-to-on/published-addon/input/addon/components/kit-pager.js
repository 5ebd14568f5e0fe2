import Component from '@ember/component';

export default Component.extend({
  page: 1,

  actions: {
    next() {
      this.incrementProperty('page');
    },

    reset() {
      this.set('page', 1);
    },
  },
});
