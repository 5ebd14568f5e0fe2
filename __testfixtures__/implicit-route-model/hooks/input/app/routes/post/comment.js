import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';

export default class CommentRoute extends Route {
  @service store;

  afterModel(model) {
    LOG(model);
  }
}
