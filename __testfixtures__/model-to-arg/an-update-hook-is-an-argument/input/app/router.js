import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('post', function () {
    this.route('more');
  });
});

export default Router;
