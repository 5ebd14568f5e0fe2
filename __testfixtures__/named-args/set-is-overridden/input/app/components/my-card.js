import Component from '@ember/component';
import { set } from '@ember/object';

export default Component.extend({
  set(k, v) {
    return this._super(k === 'z' ? 'title' : k, v);
  },
  actions: {
    go() {
      this.set('z', 'second');
    },
  },
});
