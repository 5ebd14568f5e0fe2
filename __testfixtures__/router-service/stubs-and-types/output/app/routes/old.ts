import Route from '@ember/routing/route';
import type RouterService from '@ember/routing/router-service';
import { service } from '@ember/service';
import type Session from 'app/services/session';

export default class OldRoute extends Route {
  @service declare session: Session;
  @service declare router: RouterService;

  beforeModel(): void {
    this.router.transitionTo('about');
  }
}
