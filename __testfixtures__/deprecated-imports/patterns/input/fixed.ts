import { concat, mapTo as always, Stream } from 'flow';
import { LIMIT, State } from './values';

const name = 'a';
export const all = [always(1), always(name), always(LIMIT), always(State.Done)];
export const hidden = (map: number) => always(map);
export const joined = [concat(1), concat(1, concat(2, 'a'), ...['b'])];

new Stream().listen(console.error, () => {
  // Nothing to do.
});

const own = { mapTo: (value: number) => value };
own.mapTo(1);
