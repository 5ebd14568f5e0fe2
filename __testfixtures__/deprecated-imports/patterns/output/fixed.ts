import { join, map, map as flowMap, Stream } from 'flow';
import { LIMIT, State } from './values';

const name = 'a';
export const all = [map(() => 1), map(() => name), map(() => LIMIT), map(() => State.Done)];
export const hidden = (map: number) => flowMap(() => map);
export const joined = [join([1]), join([1], join([2], 'a'), ...['b'])];

new Stream().listen({
  next: () => {
    // Nothing to do.
  },
  error: console.error,
});

const own = { mapTo: (value: number) => value };
own.mapTo(1);
