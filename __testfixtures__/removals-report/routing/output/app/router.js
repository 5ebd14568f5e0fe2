import EmberRouter from '@ember/routing/router';

export default EmberRouter.extend({
  didTransition() {},
});
