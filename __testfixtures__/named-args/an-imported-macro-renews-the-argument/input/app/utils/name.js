import { computed } from '@ember/object';

export default computed('n', function () {
  return 'Ann';
});
