import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('old');
  this.route('legacy');
  this.route('guarded');
  this.route('about');
  this.route('search');
});

export default Router;
