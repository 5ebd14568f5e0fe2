import Route from '@ember/routing/route';
import { getOwner } from '@ember/application';

export default class PostRoute extends Route {
  model(params) {
    return getOwner(this).factoryFor('model:post').class.find(params.post_id);
  }
}
