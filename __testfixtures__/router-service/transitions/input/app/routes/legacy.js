import Route from '@ember/routing/route';

export default Route.extend({
  router: 'a name that is taken',

  afterModel() {
    const self = this;
    return Promise.resolve().then(function () {
      self.transitionTo('about');
    });
  }
});
