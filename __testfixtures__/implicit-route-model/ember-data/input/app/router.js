import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });

Router.map(function () {
  this.route('post', { path: '/:user_id/:blog_post_id' });
  this.route('user', { path: '/users/:user_id' });
  this.route('team', { path: '/teams/:team_id' });
  this.route('own', { path: '/own/:own_id' });
  this.route('unread', { path: '/unread/:unread_id' });
  this.route('base', { path: '/base/:base_id' });
  this.route('up', { path: '/up/:up_id' });
});

export default Router;
