import Component from '@ember/component';
import { getOwner } from '@ember/application';

export default Component.extend({
  actions: {
    go() {
      this.triggerAction({
        action: 'swap',
        target: getOwner(this).lookup('controller:application'),
      });
    },
  },
});
