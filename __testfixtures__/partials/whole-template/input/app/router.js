import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('orders');
  this.route('returns');
  this.route('refunds');
});

export default Router;
