import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';

export default Route.extend({
  store: service(),

  titleToken: 'User',

  model(params) {
    return this.store.findRecord('user', params.user_id);
  },

  afterModel() {}
});
