import Service from '@ember/service';
import { action } from '@ember/object';

export default Service.extend({
  label: 'menu',

  open: action(function () {
    LOG(this.label);
  }),

  tell() {
    LOG(`told ${this.label}`);
  },
});
