import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('components', function () {
    this.route('buttons');
    this.route('ui-card');
  });
});

export default Router;
