import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('shared');
  this.route('heir');
  this.route('guest');
  this.route('rendered');
  this.route('named');
  this.route('late');
});

export default Router;
