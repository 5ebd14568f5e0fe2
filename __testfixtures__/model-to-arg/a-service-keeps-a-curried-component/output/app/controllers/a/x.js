import Controller from '@ember/controller';
import { inject as service } from '@ember/service';

export default Controller.extend({
  modal: service(),
  actions: {
    open(c) {
      this.set('modal.current', c);
    },
  },
});
