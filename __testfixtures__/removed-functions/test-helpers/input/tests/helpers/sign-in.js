import { merge } from '@ember/polyfills';

export default function signIn(attrs) {
  return merge({ autoboot: true }, attrs);
}
