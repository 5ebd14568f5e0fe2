import Controller from '@ember/controller';
import { once } from '@ember/runloop';

export default Controller.extend({
  items: [{ action: 'chosen' }],
  thing: 'Menu',

  actions: {
    saveDraft() {
      LOG('saveDraft ran');
    },

    openMenu() {
      LOG('openMenu ran');
    },

    chosen() {
      LOG('chosen ran');
    },

    confirm() {
      LOG('confirm ran');
    },

    later() {
      LOG('later ran');
    },

    alone() {
      LOG('alone ran');
    },

    save(kind) {
      this.send('save' + kind);
    },

    defer() {
      once(this, this.send, 'later');
    },
  },
});
