import Controller from '@ember/controller';
import { once } from '@ember/runloop';
import { action } from '@ember/object';

export default Controller.extend({
  items: [{ action: 'chosen' }],
  thing: 'Menu',

  saveDraft: action(function () {
    LOG('saveDraft ran');
  }),

  openMenu: action(function () {
    LOG('openMenu ran');
  }),

  chosen: action(function () {
    LOG('chosen ran');
  }),

  confirm: action(function () {
    LOG('confirm ran');
  }),

  later: action(function () {
    LOG('later ran');
  }),

  alone: action(function (event) {
    event.preventDefault();
    LOG('alone ran');
  }),

  save: action(function (kind) {
    this.send('save' + kind);
  }),

  defer: action(function () {
    once(this, this.send, 'later');
  }),
});
