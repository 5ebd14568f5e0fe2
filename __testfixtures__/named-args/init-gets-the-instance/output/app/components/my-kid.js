import Component from '@ember/component';

export default Component.extend({
  tagName: 'b',
  init(props) {
    this._super(...arguments);
    this.p = props.parent;
  },
  click() {
    this.p.set('isOpen', false);
  },
});
