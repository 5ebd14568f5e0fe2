import Controller from '@ember/controller';
import { inject as service } from '@ember/service';

export default Controller.extend({
  keys: service(),
  item: 'Ann',
  actions: {
    clear() {
      this.set('item', null);
      this.keys.handler();
    },
  },
});
