import { A } from '@ember/array';
import { reads } from '@ember/object/computed';
import RSVP from 'rsvp';

export const first = reads('users.firstObject');

export function listed(buffer, users) {
  buffer.clear();
  let { lastObject } = users;
  return lastObject;
}

export async function noArrays(store, deferred, error) {
  let seen = new Set();
  seen.clear();
  deferred.reject(error);
  A([]).pushObject(1);
  (await store.findAll('user')).mapBy('name');
  return Promise.any([RSVP.reject(error), $('p').filter('.a').toArray(), _.uniq([])]);
}
