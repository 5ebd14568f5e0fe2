import Component from '@ember/component';

export default Component.extend({
  tagName: 'b',
  actions: {
    tell() {
      this.onTell();
    },
    clear() {
      this.onClear();
    },
  },
});
