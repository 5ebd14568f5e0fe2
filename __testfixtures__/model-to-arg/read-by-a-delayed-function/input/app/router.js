import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });
Router.map(function () {
  this.route('posts', function () { this.route('edit'); });
  this.route('users', function () { this.route('list'); });
});
export default Router;
