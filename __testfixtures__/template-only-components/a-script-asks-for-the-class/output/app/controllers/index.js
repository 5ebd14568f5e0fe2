import Controller from '@ember/controller';
import { computed } from '@ember/object';
import { getOwner } from '@ember/application';

export default Controller.extend({
  k: 'card',
  n: computed(function () {
    const n = 'my-' + this.k;
    return getOwner(this).factoryFor('component:' + n) ? n : 'kid-x';
  }),
});
