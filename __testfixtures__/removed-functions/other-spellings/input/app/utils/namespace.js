import Ember from 'ember';

const { assign, isEmpty, merge: mix } = Ember;
const { getWithDefault } = Ember;

export const tools = { assign, isEmpty };
export const both = (a) => mix(a, { b: 1 });
export const fail = () => new Ember.Error('no');
export const read = (a) => getWithDefault(a, 'b', undefined);
export const own = (merge) => merge(1, 2);
export const long = (record) =>
  record.getWithDefault(
    'a.long.path',
    [], // none yet
  );
