import Service from '@ember/service';
import { A } from '@ember/array';

export default Service.extend({
  init() {
    this._super(...arguments);
    this.tabs = A();
  },
  register(pane) {
    this.tabs.pushObject(pane);
  },
});
