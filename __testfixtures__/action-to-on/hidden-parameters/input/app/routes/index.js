import Route from '@ember/routing/route';

const shared = {
  go(event) {
    LOG('go got ' + typeof event);
  },
};

export default Route.extend({
  actions: { ...shared },
});
