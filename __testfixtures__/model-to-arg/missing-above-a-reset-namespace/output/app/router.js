import EmberRouter from '@ember/routing/router';

const Router = EmberRouter.extend({ location: 'none' });
Router.map(function () {
  this.route('post',{path:'/p/:id'},function(){this.route('notes',{resetNamespace:true})});
});
export default Router;
