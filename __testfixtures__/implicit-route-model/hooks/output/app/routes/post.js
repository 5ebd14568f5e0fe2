import Route from '@ember/routing/route';
import { getOwner } from '@ember/application';

export default Route.extend({
  model(params) {
    return getOwner(this).factoryFor('model:post').class.find(params.post_id);
  }
});
