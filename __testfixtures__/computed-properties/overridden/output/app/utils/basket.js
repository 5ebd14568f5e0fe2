import EmberObject, { computed, defineProperty } from '@ember/object';

export default EmberObject.extend({
  size: computed({
    get() {
      return 'small';
    },
    set(key, value) {
      defineProperty(this, 'size', undefined, value);
      return value;
    },
  }),
});
