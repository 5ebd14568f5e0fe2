import Service, { service } from '@ember/service';
import { inject as controller } from '@ember/controller';

export default class Cart extends Service {
  @service declare store: unknown;
  @service('session') declare user: unknown;
  @controller declare index: unknown;
}
