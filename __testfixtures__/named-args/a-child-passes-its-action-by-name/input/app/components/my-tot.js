import Component from '@ember/component';

export default Component.extend({
  tagName: 'u',
  click() {
    this.sendAction('a');
    this.sendAction('b');
  },
});
