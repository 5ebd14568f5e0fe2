import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('post', function () {
    this.route('more');
  });
  this.route('userProfile');
  this.route('sign_in');
});

export default Router;
