import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  label: 'dialog',

  close: action(function () {
    LOG(`closed ${this.label}`);
  }),

  tell() {
    LOG(`named ${this.label}`);
  },
});
