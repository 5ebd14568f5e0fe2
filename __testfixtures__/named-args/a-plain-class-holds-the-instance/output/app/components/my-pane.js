import Component from '@ember/component';
import { inject as service } from '@ember/service';

export default Component.extend({
  tabs: service(),
  init() {
    this._super(...arguments);
    class Manager {
      constructor(host) {
        this.host = host;
      }
    }
    this.tabs.set('manager', new Manager(this));
  },
});
