import Route from '@ember/routing/route';

Route.reopen({
  actions: {
    track() {
      LOG('route tracked');
    },
  },
});

export default { name: 'track', initialize() {} };
