import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';

export default class CommentRoute extends Route {
  @service store;

  model(params) {
    return this.store.find('blog_comment', params.blog_comment_id);
  }

  afterModel(model) {
    LOG(model);
  }
}
