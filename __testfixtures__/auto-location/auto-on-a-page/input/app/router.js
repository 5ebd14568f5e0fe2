import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({
  location: 'auto',
});

Router.map(function () {
  this.route('about');
});

export default Router;
