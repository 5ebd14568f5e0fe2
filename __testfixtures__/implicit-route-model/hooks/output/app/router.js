import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('post', { path: '/posts/:post_id' }, function () {
    this.route('comment', { path: '/comments/:blog_comment_id' });
  });
  this.route('tag', { path: '/tags/:name' });
  this.route('edit', { path: '/edit/:draft_id' });
});

export default Router;
