import Component from '@ember/component';
import { defineProperty } from '@ember/object';
import { alias } from '@ember/object/computed';

export default Component.extend({
  tagName: 'i',
  init() {
    this._super(...arguments);
    defineProperty(this, 'value', alias(`model.${this.property}`));
  },
  click() {
    this.set('value', 'new');
  },
});
