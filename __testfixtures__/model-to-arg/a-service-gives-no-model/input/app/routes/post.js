import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';

export default Route.extend({
  posts: service(),
  model({ id }) {
    return this.posts.load(id);
  },
});
