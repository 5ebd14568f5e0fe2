import Component from '@ember/component';
import { reads } from '@ember/object/computed';
import { inject as service } from '@ember/service';

export default Component.extend({
  tabs: service(),
  shut: reads('tabs.shut'),
  actions: {
    go() {
      this.shut();
    },
  },
});
