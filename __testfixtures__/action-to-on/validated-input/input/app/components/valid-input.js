import Component from '@ember/component';
import { defineProperty } from '@ember/object';
import { alias } from '@ember/object/computed';

export default Component.extend({
  init() {
    this._super(...arguments);
    defineProperty(this, 'value', alias(`model.${this.path}`));
  },
});
