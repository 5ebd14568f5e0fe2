import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  discard: action(function () {
    LOG('discard ran');
  }),

  run: action(function (label) {
    this.send(label.toLowerCase());
  }),
});
