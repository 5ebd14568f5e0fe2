import Route from '@ember/routing/route';

export default class SearchRoute extends Route {
  leave() {
    this.transitionTo('index');
  }
}
