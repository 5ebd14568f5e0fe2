export default { initialize(app) { app.inject('route', 'setupController', 'x:y'); app.register('x:y', () => {}, { instantiate: false }) } };
