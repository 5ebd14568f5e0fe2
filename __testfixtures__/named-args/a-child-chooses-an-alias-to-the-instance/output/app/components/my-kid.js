import Component from '@ember/component';
import { defineProperty } from '@ember/object';
import { alias } from '@ember/object/computed';

export default Component.extend({
  tagName: 'i',
  init() {
    this._super(...arguments);
    let cp;
    if (this.property) {
      cp = alias(`model.${this.property}`);
    }
    defineProperty(this, 'value', cp);
  },
  click() {
    this.set('value', 'new');
  },
});
