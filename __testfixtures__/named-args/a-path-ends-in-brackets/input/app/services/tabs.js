import Service from '@ember/service';
import { A } from '@ember/array';

import { sort } from '@ember/object/computed';
export default Service.extend({
  init() {
    this._super(...arguments);
    this.panes = A();
  },
  register(pane) {
    this.panes.pushObject(pane);
  },
  order: ['rank'],
  all: sort('panes.[]', 'order'),
});
