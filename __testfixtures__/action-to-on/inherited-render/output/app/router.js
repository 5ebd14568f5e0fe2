import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('edit');
  this.route('copy');
  this.route('draft');
  this.route('review');
});

export default Router;
