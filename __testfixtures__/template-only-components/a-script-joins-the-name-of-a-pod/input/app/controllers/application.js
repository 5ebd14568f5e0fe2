import Controller from '@ember/controller';
import { computed } from '@ember/object';

export default Controller.extend({
  name: computed(function () {
    return `icons/${'star'}`;
  }),
});
