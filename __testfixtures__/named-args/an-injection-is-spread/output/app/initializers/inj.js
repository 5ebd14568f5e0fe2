export default {
  initialize(app) {
    app.register('x:y', 'own', { instantiate: false });
    [['component', 'x', 'x:y']].forEach((a) => app.inject(...a));
  },
};
