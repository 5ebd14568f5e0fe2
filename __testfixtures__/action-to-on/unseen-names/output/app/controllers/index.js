import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  // Ember needs this hash to merge the actions of mixins and classes correctly.
  actions: {},

  saveDraft: action(function () {
    LOG('saveDraft ran');
  }),

  handleRelay: action(function () {
    this.send('relay');
  }),
});
