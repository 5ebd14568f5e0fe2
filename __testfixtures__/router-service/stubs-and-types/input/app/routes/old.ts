import Route from '@ember/routing/route';
import { service } from '@ember/service';
import type Session from 'app/services/session';

export default class OldRoute extends Route {
  @service declare session: Session;

  beforeModel(): void {
    this.transitionTo('about');
  }
}
