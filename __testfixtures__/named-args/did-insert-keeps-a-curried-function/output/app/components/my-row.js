import Component from '@ember/component';
import { inject as service } from '@ember/service';
import { action } from '@ember/object';

export default Component.extend({
  keys: service(),
  register: action(function (el, [f]) {
    this.keys.handler = f;
  }),
  save: action(function (x) {
    LOG(String(x));
  }),
});
