import Route from '@ember/routing/route';

const POSTS = [{ id: '1' }];
export default Route.extend({
  model({ id }) {
    return POSTS.find((p) => p.id === id);
  },
});
