import Controller from '@ember/controller';
import { A } from '@ember/array';

export default Controller.extend({
  init() {
    this._super(...arguments);
    this.rows = A([A([1, 2])]);
  },
  actions: {
    add() {
      this.rows[0].pushObject(3);
    },
  },
});
