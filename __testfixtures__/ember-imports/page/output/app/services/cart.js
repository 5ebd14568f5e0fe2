import { A } from '@ember/array';
import Service from '@ember/service';

export default Service.extend({
  init() {
    this._super(...arguments);
    this.items = A(['greenTea']);
  },
});
