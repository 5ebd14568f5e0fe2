// These work alike on native arrays, array proxies and ember-data collections.
import { A } from '@ember/array';
import { get } from '@ember/object';

type List<T> = readonly T[] | { firstObject?: T } | null | undefined;

/** Gives a native array Ember's methods. Unlike `A`, it leaves any other value as it is. */
export function emberArray<T>(value: readonly T[]): ReturnType<typeof A<T>>;
export function emberArray<T>(value: T): T;
export function emberArray(value: unknown): unknown {
  if (!Array.isArray(value)) {
    return value;
  }
  return A(Object.isExtensible(value) ? value : value.slice());
}

/** The first item of a list, or what is at `path` in that item. */
export function firstOf<T>(list: List<T>): T | undefined;
export function firstOf(list: unknown, path?: string): unknown;
export function firstOf(list: unknown, path?: string): unknown {
  const item = Array.isArray(list) ? tracked(list)[0] : read(list, 'firstObject');
  return path ? read(item, path) : item;
}

/** The last item of a list, or what is at `path` in that item. */
export function lastOf<T>(list: List<T>): T | undefined;
export function lastOf(list: unknown, path?: string): unknown;
export function lastOf(list: unknown, path?: string): unknown {
  const item = Array.isArray(list) ? tracked(list)[list.length - 1] : read(list, 'lastObject');
  return path ? read(item, path) : item;
}

function read(object: unknown, path: string): unknown {
  return object === null || object === undefined ? undefined : get(object, path);
}

// Reading `[]` makes a template update after `pushObject` and its kin.
function tracked(array: unknown[]): unknown[] {
  read(array, '[]');
  return array;
}
