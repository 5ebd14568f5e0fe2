import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  remove: action(function (event) {
    event.preventDefault();
    LOG('removed');
  }),

  accept: action(function (event) {
    event.preventDefault();
    LOG('accepted');
  }),
});
