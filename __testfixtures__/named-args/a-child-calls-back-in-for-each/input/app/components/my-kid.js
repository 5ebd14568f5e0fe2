import Component from '@ember/component';

export default Component.extend({
  tagName: 'b',
  click() {
    [1, 2].forEach(() => {
      this.onTell();
      this.onClear();
    });
  },
});
