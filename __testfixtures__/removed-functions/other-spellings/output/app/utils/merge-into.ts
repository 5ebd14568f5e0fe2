// Unlike Object.assign, this passes over a source that is no object.
export default function mergeInto<T extends object, U>(target: T, source: U): T & U {
  if (source && typeof source === 'object') {
    Object.keys(source).forEach((key) => {
      Object.assign(target, { [key]: source[key as keyof U] });
    });
  }

  return target as T & U;
}
