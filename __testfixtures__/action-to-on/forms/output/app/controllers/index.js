import Controller from '@ember/controller';
import { inject as service } from '@ember/service';
import { action } from '@ember/object';

export default Controller.extend({
  menu: service(),
  label: 'controller',
  chosen: 'ping',

  // What the page can do.
  // Takes nothing.
  ping: action(function () {
    LOG(`ping ${this.label}`);
  }),

  save: action(async function (id) {
    LOG(`save ${id}`);
    this.send('ping');
  }),

  optional: action(function (value = 'default') {
    LOG(`optional ${value}`);
  }),

  typed: action(function (text) {
    LOG(`typed ${text}`);
  }),
});
