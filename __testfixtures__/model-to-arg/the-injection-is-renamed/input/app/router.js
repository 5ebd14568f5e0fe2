import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({});
Router.map(function () {
  this.route('post', function () {
    this.route('edit');
  });
});
export default Router;
