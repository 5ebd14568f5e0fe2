import { get } from '@ember/object';

// Only undefined gives way to the fallback. Unlike with ??, null is kept.
export default function getOrDefault<T, K extends keyof T>(
  object: T,
  key: K,
  fallback: T[K]
): T[K] {
  const value = get(object, key) as T[K];

  return value === undefined ? fallback : value;
}
