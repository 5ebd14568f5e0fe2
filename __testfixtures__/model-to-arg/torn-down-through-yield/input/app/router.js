import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({});

Router.map(function () {
  this.route('shop', function () {
    this.route('item');
  });
  this.route('about');
});

export default Router;
