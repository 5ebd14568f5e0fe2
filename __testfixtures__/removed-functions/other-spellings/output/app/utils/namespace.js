import Ember from 'ember';
import { get } from '@ember/object';
import getOrDefault from './get-or-default';

const { isEmpty } = Ember;

export const tools = { assign: Object.assign, isEmpty };
export const both = (a) => Object.assign(a, { b: 1 });
export const fail = () => new Error('no');
export const read = (a) => get(a, 'b');
export const own = (merge) => merge(1, 2);
export const long = (record) =>
  getOrDefault(
    record,
    'a.long.path',
    [], // none yet
  );
