import Controller from '@ember/controller';

import name from '../utils/name';
export default Controller.extend({
  n: 1,
  name,
  actions: {
    reset() {
      this.incrementProperty('n');
    },
  },
});
