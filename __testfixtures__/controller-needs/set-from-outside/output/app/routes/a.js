export default Ember.Route.extend({
  setupController(controller, post) {
    controller.set('user', post.author);
  },
});
