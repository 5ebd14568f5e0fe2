import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';
import { load } from 'loader';

export default Route.extend({
  store: service(),

  model() {
    return load(this).then((loaded) => loaded.store.findAll('post'));
  },
});
