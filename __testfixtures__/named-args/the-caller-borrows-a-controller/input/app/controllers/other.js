import Controller from '@ember/controller';
import { computed } from '@ember/object';

export default Controller.extend({
  n: 1,
  name: computed('n', function () {
    return 'Ann';
  }),
  actions: {
    reset() {
      this.incrementProperty('n');
    },
  },
});
