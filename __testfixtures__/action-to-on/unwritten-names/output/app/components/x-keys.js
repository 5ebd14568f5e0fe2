import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  keys: { undo: 90 },

  undo: action(function () {
    LOG('undo ran');
  }),

  run: action(function () {
    Object.keys(this.keys).forEach((name) => this.send(name));
  }),
});
