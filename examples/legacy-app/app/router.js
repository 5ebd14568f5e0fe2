import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend();

Router.map(function () {
  this.route('product', { path: '/products/:product_id' });
});

export default Router;
