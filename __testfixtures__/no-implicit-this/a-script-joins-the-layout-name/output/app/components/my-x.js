import Component from '@ember/component';
import { computed } from '@ember/object';

export default Component.extend({
  b: 'B',
  layoutName: computed(function () {
    return ['components', this.kind].join('/');
  }),
});
