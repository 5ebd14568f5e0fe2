import { computed } from '@ember/object';

import Base from './base-form';
export default Base.extend({
  name: computed('n', function () {
    return 'Ann';
  }),
});
