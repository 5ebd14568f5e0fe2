import Mixin from '@ember/object/mixin';
import jQueryIn from '../utils/jquery-in';

export default Mixin.create({
  count(selector) {
    return jQueryIn(this, selector).length;
  },
});
