export function initialize(_, app) {
  app.inject('controller', 'session', 'service:session');
}
