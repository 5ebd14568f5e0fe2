import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  pick: action(function () {
    LOG('picked');
  }),

  open: action(function () {
    LOG('opened');
  }),
});
