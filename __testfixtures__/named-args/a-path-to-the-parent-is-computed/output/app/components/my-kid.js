import Component from '@ember/component';

export default Component.extend({
  tagName: 'b',
  key: 'isOpen',
  click() {
    this.set(`parentView.${this.key}`, false);
  },
});
