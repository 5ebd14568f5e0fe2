import Component from '@ember/component';
import { inject as service } from '@ember/service';

export default Component.extend({
  modal: service(),
  tagName: 'b',
  click() {
    this.set('modal.current', this.body);
  },
});
