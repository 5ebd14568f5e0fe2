// Unlike Object.assign, this passes over a source that is no object.
export default function mergeInto(target, source) {
  if (source && typeof source === 'object') {
    Object.keys(source).forEach((key) => {
      target[key] = source[key];
    });
  }

  return target;
}
