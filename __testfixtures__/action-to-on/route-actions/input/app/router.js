import EmberRouter from '@ember/routing/router';

export default class Router extends EmberRouter {}

Router.map(function () {
  this.route('posts');
  this.route('pages');
  this.route('tags');
  this.route('about');
  this.route('help');
  this.route('faq');
});
