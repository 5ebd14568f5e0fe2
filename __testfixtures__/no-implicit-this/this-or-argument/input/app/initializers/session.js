export function initialize(app) {
  app.inject('component', 'session', 'service:session');
}
