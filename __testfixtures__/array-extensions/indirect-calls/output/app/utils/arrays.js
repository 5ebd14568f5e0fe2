// These work alike on native arrays, array proxies and ember-data collections.
import { A } from '@ember/array';
import { get } from '@ember/object';

/** Gives a native array Ember's methods. Unlike `A`, it leaves any other value as it is. */
export function emberArray(value) {
  if (!Array.isArray(value)) {
    return value;
  }
  return A(Object.isExtensible(value) ? value : value.slice());
}

/** The first item of a list, or what is at `path` in that item. */
export function firstOf(list, path) {
  const item = Array.isArray(list) ? tracked(list)[0] : read(list, 'firstObject');
  return path ? read(item, path) : item;
}

/** The last item of a list, or what is at `path` in that item. */
export function lastOf(list, path) {
  const item = Array.isArray(list) ? tracked(list)[list.length - 1] : read(list, 'lastObject');
  return path ? read(item, path) : item;
}

function read(object, path) {
  return object === null || object === undefined ? undefined : get(object, path);
}

// Reading `[]` makes a template update after `pushObject` and its kin.
function tracked(array) {
  read(array, '[]');
  return array;
}
