import Mixin from '@ember/object/mixin';AP
  this.route('post', { path: '/:post_id' });
