import Component from '@ember/component';

export default Component.extend({
  tagName: 'i',
  didReceiveAttrs() {
    this.set('d', this.v);
  },
  click() {
    this.set('d', 'edited');
  },
});
