import Service from '@ember/service';
import { getOwner } from '@ember/application';
import { helper } from '@ember/component/helper';

export default Service.extend({
  init() {
    this._super();
    getOwner(this).register(
      'helper:now',
      helper(() => 'h'),
    );
  },
});
