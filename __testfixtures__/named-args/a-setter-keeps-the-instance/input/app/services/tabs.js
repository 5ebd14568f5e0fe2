import Service from '@ember/service';
import { computed } from '@ember/object';

export default Service.extend({
  active: computed({
    get() {},
    set(key, pane) {
      this.shut = () => pane.set('isOpen', false);
      return pane;
    },
  }),
});
