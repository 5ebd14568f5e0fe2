import Component from '@ember/component';
import { computed } from '@ember/object';
import { filter, or } from '@ember/object/computed';

export default Component.extend({
  label: computed('texts', function (key) {
    return this.texts[key];
  }),
  either: or('a', 'b').volatile(),
  some: filter('all', Boolean).property('other'),
});
