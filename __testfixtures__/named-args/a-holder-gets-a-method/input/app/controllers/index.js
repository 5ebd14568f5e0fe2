import Controller from '@ember/controller';
import { inject as service } from '@ember/service';

export default Controller.extend({
  tabs: service(),
  actions: {
    go() {
      this.tabs.shut = function () {
        this.o.set('isOpen', false);
      };
      this.tabs.shut();
    },
  },
});
