import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({});
Router.map(function () {
  this.route('a', { path: '/a/:id' });
});
export default Router;
