import Route from '@ember/routing/route';

let n = 0;
export default Route.extend({
  model() {
    let post = 'six';
    if (n++) post = undefined;
    return post;
  },
});
