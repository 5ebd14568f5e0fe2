import Object, { get } from '@ember/object';

function mergeInto<T extends object, U>(target: T, source: U): T & U {
  if (source && typeof source === 'object') {
    globalThis.Object.keys(source).forEach((key) => {
      globalThis.Object.assign(target, { [key]: source[key as keyof U] });
    });
  }

  return target as T & U;
}

function getOrDefault<T, K extends keyof T>(object: T, key: K, fallback: T[K]): T[K] {
  const value = get(object, key) as T[K];

  return value === undefined ? fallback : value;
}

export const make = (a: object): Object => Object.create(globalThis.Object.assign({}, a));
export const title = (post: Object, error?: Error) => getOrDefault(post, 'title', error);
export const mixed = (a: object, b: object) => mergeInto(a, b);
