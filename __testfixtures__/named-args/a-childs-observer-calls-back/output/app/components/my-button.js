import Component from '@ember/component';
import { observer } from '@ember/object';

export default Component.extend({
  tagName: 'b',
  click() {
    this.onClose();
    this.set('done', true);
  },
  tell: observer('done', function () {
    this.onConfirm();
  }),
});
