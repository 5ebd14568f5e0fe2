import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';

export default Route.extend({
  live: service(),

  model() {
    return { name: 'first' };
  },

  setupController(controller, model) {
    this._super(controller, model);
    this.live.watch(controller);
  },
});
