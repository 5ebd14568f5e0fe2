import Component from '@ember/component';

import bindTo from '../utils/bind';
export default Component.extend({
  tagName: 'i',
  init() {
    this._super(...arguments);
    bindTo(this, `model.${this.property}`);
  },
  click() {
    this.set('value', 'new');
  },
});
