import Component from '@ember/component';
import Hover from '../mixins/hover';

export default Component.extend(Hover, {
  isVisible: false,
  click(event) {
    return event.originalEvent;
  },
  submit(event) {
    return event.isDefaultPrevented();
  },
  didInsertElement() {
    $(window).on('resize', (event) => event.originalEvent);
  },
});
