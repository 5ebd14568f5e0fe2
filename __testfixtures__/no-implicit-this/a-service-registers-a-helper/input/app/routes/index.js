import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';

export default Route.extend({
  s: service(),
  model() {
    this.s;
  },
});
