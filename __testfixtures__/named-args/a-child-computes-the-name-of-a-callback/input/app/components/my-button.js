import Component from '@ember/component';

export default Component.extend({
  tagName: 'b',
  kind: 'Confirm',
  click() {
    this.get('onClose')();
    this.get(`on${this.kind}`)();
  },
});
