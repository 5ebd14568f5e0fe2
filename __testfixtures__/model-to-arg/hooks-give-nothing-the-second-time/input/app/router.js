import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  for (const name of ['first', 'promised', 'inherited', 'taken', 'found', 'reset'])
    this.route(name);
});

export default Router;
