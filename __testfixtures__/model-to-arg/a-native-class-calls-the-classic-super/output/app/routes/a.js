import Route from '@ember/routing/route';

export default class extends Route {
  model() {
    return 1;
  }
  setupController(c, m) {
    this._super(c, m);
  }
}
