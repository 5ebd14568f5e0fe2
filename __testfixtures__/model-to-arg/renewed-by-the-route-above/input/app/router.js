import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({});
Router.map(function () {
  this.route('post', { path: '/post/:id' }, function () {});
});
export default Router;
