import Mixin from '@ember/object/mixin';AP
  this.route('post', { path: '/posts/:post_id' }, function () {
    this.route('comment', { path: '/comments/:blog_comment_id' });
  });
  this.route('tag', { path: '/tags/:name' });
