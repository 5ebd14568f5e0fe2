import Mixin from '@ember/object/mixin';
import $ from 'jquery';

function jQueryIn({ element }, selector) {
  if (!element) {
    return undefined;
  }

  return selector ? $(selector, element) : $(element);
}

export default Mixin.create({
  count(selector) {
    return jQueryIn(this, selector).length;
  },
});
