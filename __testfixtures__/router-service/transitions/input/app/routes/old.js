import Route from '@ember/routing/route';

export default class OldRoute extends Route {
  beforeModel() {
    this.replaceWith('about');
  }
}
