import Route from '@ember/routing/route';
import { computed } from '@ember/object';

export default Route.extend({
  model() {
    return 'second';
  },
  controllerName: computed(function () {
    return 'application';
  }),
});
