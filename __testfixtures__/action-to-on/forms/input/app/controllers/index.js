import Controller from '@ember/controller';
import { inject as service } from '@ember/service';

export default Controller.extend({
  menu: service(),
  label: 'controller',
  chosen: 'ping',

  // What the page can do.
  actions: {
    // Takes nothing.
    ping() {
      LOG(`ping ${this.label}`);
    },

    async save(id) {
      LOG(`save ${id}`);
      this.send('ping');
    },

    optional(value = 'default') {
      LOG(`optional ${value}`);
    },

    typed: function (text) {
      LOG(`typed ${text}`);
    },
  },
});
