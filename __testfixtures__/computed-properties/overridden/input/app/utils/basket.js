import EmberObject, { computed } from '@ember/object';

export default EmberObject.extend({
  size: computed(function () {
    return 'small';
  }),
});
