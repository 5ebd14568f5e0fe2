export function put() {
  this.controllerFor(this.routeName).set('model', { n: 2 });
}
