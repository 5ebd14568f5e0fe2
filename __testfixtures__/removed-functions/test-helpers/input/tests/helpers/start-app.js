import { merge } from '@ember/polyfills';

export default function startApp(attrs) {
  return merge({ autoboot: true }, attrs);
}
