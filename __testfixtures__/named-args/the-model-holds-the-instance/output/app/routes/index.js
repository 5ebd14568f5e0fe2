import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';

export default Route.extend({
  tabs: service(),
  model() {
    return this.tabs;
  },
});
