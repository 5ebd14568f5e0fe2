import { A as wrap } from '@ember/array';
import EmberError from '@ember/error';
import { computed, get, set } from '@ember/object';
import { compare, isEmpty, isNone as emberIsNone } from '@ember/utils';
import RSVP, { Promise as EmberPromise } from 'rsvp';

let isNone = emberIsNone; // replaced in tests
const { later: delay, ability } = computed;
const { all, ...others } = RSVP;

export function first(list) {
  // The order matters.
  return EmberPromise.resolve(wrap(list).sort(compare));
}

export function second(kind) {
  switch (kind) {
    case 'set':
      return { set, get: get };
  }
  for (const read = get; kind; ) return read(kind, 'id');
  isNone = () => isEmpty?.(ability);
  return Promise.resolve([delay, all, others, new EmberError('no')]);
}
