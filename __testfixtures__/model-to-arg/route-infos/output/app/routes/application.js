import Route from '@ember/routing/route';
export default Route.extend({ actions: { didTransition() { this._router._routerMicrolib.currentRouteInfos.at(-1).route.controller.set('model', 'second') } } });
