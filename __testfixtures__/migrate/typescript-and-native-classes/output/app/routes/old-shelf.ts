import Route from '@ember/routing/route';
import type RouterService from '@ember/routing/router-service';
import { service } from '@ember/service';

export default class OldShelfRoute extends Route {
  @service declare router: RouterService;

  beforeModel(): void {
    // Old bookmarks still lead here.
    this.router.replaceWith('book', '1');
  }
}
