import Component from '@ember/component';
import { alias } from '@ember/object/computed';

export default Component.extend({
  title: alias('draft.title'),
  click() {
    this.set('title', 'x');
  },
});
