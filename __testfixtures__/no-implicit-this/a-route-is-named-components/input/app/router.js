import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('components', { path: '/' }, function () {
    this.route('button', { path: '/post' });
  });
});

export default Router;
