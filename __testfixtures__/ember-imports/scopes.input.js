import Ember from 'ember';

let { isNone } = Ember; // replaced in tests
const { later: delay, ability } = Ember.computed;
const { all, ...others } = Ember.RSVP;
const { Ember: Same } = window;

export function first(list) {
  const { Promise } = Ember.RSVP;
  const {
    // The order matters.
    compare,
    A: wrap,
  } = Ember;
  return Promise.resolve(wrap(list).sort(compare));
}

export function second(kind) {
  switch (kind) {
    case 'set':
      const set = Ember.set;
      return { set, get: Same.get };
  }
  for (const read = Ember.get; kind; ) return read(kind, 'id');
  isNone = () => Ember?.isEmpty?.(ability);
  return Promise.resolve([delay, all, others, new Ember.Error('no')]);
}
