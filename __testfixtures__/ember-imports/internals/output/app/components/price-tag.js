import { getViewBounds, getViewElement } from '@ember/-internals/views';
import Component from '@ember/component';

export default Component.extend({
  didInsertElement() {
    if (getViewBounds) {
      LOG(`inside ${getViewBounds(this).parentElement.tagName}`);
    }
    LOG(getViewElement(this) === this.element);
  },
});
