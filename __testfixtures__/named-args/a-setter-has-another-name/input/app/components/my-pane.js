import Component from '@ember/component';
import { inject as service } from '@ember/service';

export default Component.extend({
  tabs: service(),
  init() {
    this._super(...arguments);
    this.change = this.set;
    this.tabs.register(this);
  },
});
