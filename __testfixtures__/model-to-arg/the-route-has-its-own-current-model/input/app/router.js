import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({});
Router.map(function () {
  this.route('a');
});
export default Router;
