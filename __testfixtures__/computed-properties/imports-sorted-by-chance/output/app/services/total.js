import Service from '@ember/service';
import { sum } from '@ember/object/computed';
import overridableComputed from '../utils/overridable-computed';

export default Service.extend({
  net: sum('prices'),

  gross: overridableComputed('net', function () {
    return this.net * 1.2;
  }),

  waive() {
    this.set('gross', 0);
  },
});
