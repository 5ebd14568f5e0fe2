import Controller from '@ember/controller';
import { getOwner } from '@ember/owner';
import { service } from '@ember/service';

export default class AboutController extends Controller {
  @service('current-session') session;

  get settings() {
    return getOwner(this).lookup('config:settings');
  }

  get theme() {
    return this.settings.theme;
  }
}
