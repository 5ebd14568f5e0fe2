export function initialize(app) {
  app.register('helper:clock', Clock);
}
