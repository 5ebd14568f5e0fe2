import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  kind: 'Draft',

  saveDraft: action(function () {
    LOG('saveDraft ran');
  }),

  confirm: action(function () {
    LOG('confirm ran');
  }),
});
