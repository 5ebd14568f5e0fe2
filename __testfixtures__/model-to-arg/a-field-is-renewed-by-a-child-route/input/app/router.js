import EmberRouter from '@ember/routing/router';
const Router = EmberRouter.extend({});
Router.map(function () {
  this.route('a', function () {
    this.route('c');
  });
  this.route('p', { path: '/p/:id' }, function () {
    this.route('e');
  });
});

export default Router;
