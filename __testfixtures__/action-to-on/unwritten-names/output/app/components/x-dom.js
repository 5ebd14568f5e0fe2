import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  bold: action(function () {
    LOG('bold ran');
  }),

  run: action(function (event) {
    this.send(event.target.id);
  }),
});
