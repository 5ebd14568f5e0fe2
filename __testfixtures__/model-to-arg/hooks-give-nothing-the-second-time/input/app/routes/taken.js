import Route from '@ember/routing/route';

const queue = ['four'];
export default Route.extend({
  model() {
    return queue.shift();
  },
});
