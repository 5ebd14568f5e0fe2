import Controller from '@ember/controller';
import touch from '../utils/touch';

export default Controller.extend({
  init() {
    this._super(...arguments);
    touch(this, 'seenAt');
  },
});
