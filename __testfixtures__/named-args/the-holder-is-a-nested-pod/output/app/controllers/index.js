import Controller from '@ember/controller';
import { inject as service } from '@ember/service';

export default Controller.extend({
  t: service('ui/tabs'),
  actions: {
    go() {
      this.t.pane.set('isOpen', false);
    },
  },
});
