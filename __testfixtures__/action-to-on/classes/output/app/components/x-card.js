import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  handleClose: action(function () {
    this.close();
  }),

  again: action(function () {
    this.send('handleClose');
  }),

  choose: action(function () {
    LOG('picked');
  }),
});
