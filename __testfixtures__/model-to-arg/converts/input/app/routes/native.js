import Route from '@ember/routing/route';

export default class extends Route {
  setupController(controller, post) {
    super.setupController(controller, post);
  }
}
