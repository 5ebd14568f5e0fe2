import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  save: action(function (event) {
    event.preventDefault();
    LOG('saved');
  }),

  goAction: action(function (from) {
    this.send('go', from);
  }),
});
