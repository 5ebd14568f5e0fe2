import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  save: action(function (x) {
    LOG(String(x));
  }),
});
