import Component from '@ember/component';

export default Component.extend({
  actions: {
    tell() {
      const o = { onReady() {}, ...this.options };
      o.onReady(this);
    },
  },
});
