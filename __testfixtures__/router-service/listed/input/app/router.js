import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('list');
  this.route('search');
});

export default Router;
