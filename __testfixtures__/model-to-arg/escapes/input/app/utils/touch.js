import { set } from '@ember/object';

export default function touch(target, key) {
  set(target, key, Date.now());
}
