import Controller from '@ember/controller';
import { computed } from '@ember/object';

export default Controller.extend({
  isBusy: computed('store.isBusy', () => false)
});
