import Component from '@ember/component';

export default Component.extend({
  onReady() {},
  actions: {
    tell() {
      this.onReady(this);
    },
  },
});
