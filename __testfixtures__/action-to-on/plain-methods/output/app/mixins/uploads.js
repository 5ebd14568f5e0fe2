import Mixin from '@ember/object/mixin';
import { action } from '@ember/object';

export default Mixin.create({
  failed: action(function () {
    LOG(`${this.name} failed`);
  }),
});
