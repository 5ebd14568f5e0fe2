import Service from '@ember/service';
import { computed } from '@ember/object';
import { sum } from '@ember/object/computed';

export default Service.extend({
  net: sum('prices'),

  gross: computed('net', function () {
    return this.net * 1.2;
  }),

  waive() {
    this.set('gross', 0);
  },
});
