import EmberRouter from '@ember/routing/router';
const Router = EmberRouter.extend({});
Router.map(function () {
  this.route('a');
  this.route('b', function () {
    this.route('c', { resetNamespace: true });
  });
  this.route('p', { path: '/p/:id' }, function () {
    this.route('e');
  });
});

export default Router;
