import { computed, defineProperty } from '@ember/object';

// Like computed(), but once the property is set, it keeps that value and no longer computes.
export default function overridableComputed(...keysAndGetter) {
  return computed(...keysAndGetter.slice(0, -1), {
    get: keysAndGetter[keysAndGetter.length - 1],
    set(key, value) {
      defineProperty(this, key, undefined, value);

      return value;
    },
  });
}
