import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  tell: action(function (x) {
    LOG(String(x));
  }),
});
