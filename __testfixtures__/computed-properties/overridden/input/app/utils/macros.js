import { computed } from '@ember/object';

export function shout(path) {
  return computed(path, function () {
    return `${this.get(path)}!`;
  });
}
