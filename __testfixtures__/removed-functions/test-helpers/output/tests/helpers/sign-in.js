import mergeInto from './merge-into';

export default function signIn(attrs) {
  return mergeInto({ autoboot: true }, attrs);
}
