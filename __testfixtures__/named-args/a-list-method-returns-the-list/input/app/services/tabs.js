import Service from '@ember/service';
import { A } from '@ember/array';

export default Service.extend({
  init() {
    this._super(...arguments);
    this.panes = A();
  },
  register(pane) {
    this.panes.pushObject(pane);
  },
});
