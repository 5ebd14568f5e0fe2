import Route from '@ember/routing/route';

export default class extends Route {
  model() {
    return 1;
  }
  get currentModel() {
    return 7;
  }
  set currentModel(v) {}
}
