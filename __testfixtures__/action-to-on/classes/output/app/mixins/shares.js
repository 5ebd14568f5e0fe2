import Mixin from '@ember/object/mixin';
import { action } from '@ember/object';

export default Mixin.create({
  // Ember needs this hash to merge the actions of mixins and classes correctly.
  actions: {},

  share: action(function () {
    LOG('shared');
  }),
});
