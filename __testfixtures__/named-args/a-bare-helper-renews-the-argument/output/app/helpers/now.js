import Helper from '@ember/component/helper';
import { inject as service } from '@ember/service';

export default class extends Helper {
  @service clock;
  compute() {
    this.clock.t;
    return 'a';
  }
}
