import I from './index';
export default I.extend({
  setupController(c) {
    c.set('model', 'second');
  },
});
