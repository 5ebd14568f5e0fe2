import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('post');
  this.route('other');
  this.route('a', function () {
    this.route('x');
  });
  this.route('b', function () {
    this.route('y');
  });
});

export default Router;
