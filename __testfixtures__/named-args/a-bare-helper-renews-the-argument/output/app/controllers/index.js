import Controller from '@ember/controller';
import { action } from '@ember/object';
import { inject as service } from '@ember/service';

export default class extends Controller {
  @service clock;
  @action go() {
    this.clock.t++;
  }
}
