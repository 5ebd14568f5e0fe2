import Controller from '@ember/controller';
import { A } from '@ember/array';

export default Controller.extend({
  rows: [A(['a'])],
  actions: {
    add() {
      this.rows[0].pushObject('b');
    },
  },
});
