import Route from '@ember/routing/route';
import { load } from 'loader';

export default Route.extend({
  model() {
    return load(this).then((loaded) => loaded.store.findAll('post'));
  },
});
