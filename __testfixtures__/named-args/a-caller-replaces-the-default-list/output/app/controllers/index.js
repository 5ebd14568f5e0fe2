import Controller from '@ember/controller';
import { A } from '@ember/array';

export default Controller.extend({
  panes: A(),
  actions: {
    go() {
      this.panes.setEach('isOpen', false);
    },
  },
});
