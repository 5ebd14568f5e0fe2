import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  andThen(name) {
    this.send(name);
  },

  finish: action(function () {
    LOG('finish ran');
  }),

  start: action(function (event) {
    event.preventDefault();
    this.andThen('finish');
  }),
});
