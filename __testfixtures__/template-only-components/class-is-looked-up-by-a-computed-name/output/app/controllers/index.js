import Controller from '@ember/controller';
import { computed } from '@ember/object';
import { getOwner } from '@ember/application';

export default Controller.extend({
  k: 'card',
  has: computed(function () {
    return !!getOwner(this).factoryFor(`component:my-${this.k}`);
  }),
});
