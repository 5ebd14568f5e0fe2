import Controller from '@ember/controller';
import { inject as service } from '@ember/service';

export default Controller.extend({
  tabs: service(),
  actions: {
    go() {
      this.tabs.all.setEach('isOpen', false);
    },
  },
});
