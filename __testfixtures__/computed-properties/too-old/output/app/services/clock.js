import { computed } from '@ember/object';
import Service from '@ember/service';

export default Service.extend({
  now: computed(function () {
    return Date.now();
  }).volatile(),
});
