import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({});

Router.map(function () {
  this.route('post', { path: '/posts/:post_id' }, function () {
    this.route('comment', { path: '/:comment_id' });
  });
});

export default Router;
