import EmberObject from '@ember/object';

// Copies a list, a date or a plain object. An Ember object must have a copy method.
export default function copy(value, deep) {
  return copyWith(new Map(), value, deep);
}

function copyWith(copies, value, deep) {
  if (typeof value !== 'object' || value === null) {
    return value;
  }
  if (copies.has(value)) {
    return copies.get(value);
  }

  const inner = (item) => (deep ? copyWith(copies, item, deep) : item);
  let result = {};

  if (Array.isArray(value)) {
    result = value.slice();
    copies.set(value, result);
    value.forEach((item, index) => (result[index] = inner(item)));
  } else if (value instanceof EmberObject) {
    result = value.copy(deep);
  } else if (value instanceof Date) {
    result = new Date(value.getTime());
  } else {
    copies.set(value, result);
    Object.keys(value)
      .filter((key) => !key.startsWith('__'))
      .forEach((key) => (result[key] = inner(value[key])));
  }
  copies.set(value, result);

  return result;
}
