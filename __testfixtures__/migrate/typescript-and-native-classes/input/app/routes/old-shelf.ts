import Route from '@ember/routing/route';

export default class OldShelfRoute extends Route {
  beforeModel(): void {
    // Old bookmarks still lead here.
    this.replaceWith('book', '1');
  }
}
