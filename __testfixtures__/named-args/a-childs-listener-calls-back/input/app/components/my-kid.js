import Component from '@ember/component';
import { on } from '@ember/object/evented';

export default Component.extend({
  tagName: 'b',
  click() {
    this.onClear();
    this.trigger('done');
  },
  d: on('done', function () {
    this.onTell();
  }),
});
