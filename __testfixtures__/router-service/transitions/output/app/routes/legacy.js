import Route from '@ember/routing/route';
import { service } from '@ember/service';

export default Route.extend({
  routerService: service('router'),

  router: 'a name that is taken',

  afterModel() {
    const self = this;
    return Promise.resolve().then(function () {
      self.routerService.transitionTo('about');
    });
  }
});
