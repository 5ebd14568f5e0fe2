import Service, { inject } from '@ember/service';
import { inject as controller } from '@ember/controller';

export default class Cart extends Service {
  @inject declare store: unknown;
  @inject('session') declare user: unknown;
  @controller declare index: unknown;
}
