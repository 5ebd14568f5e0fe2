import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  // With this caller, the action cannot take the event, so each listener shows what it needs.
  relay(text) {
    this.send('note', text);
  },

  note: action(function (text) {
    LOG(text);
  }),
});
