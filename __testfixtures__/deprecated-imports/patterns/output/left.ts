import { concat, mapTo, pick, Stream } from 'flow';
import { count } from './values';

let later = 1;
export const moved = [mapTo(later), mapTo(count), mapTo(Date.now()), mapTo({})];
later++;
export const captured = (item: string) => pick(item);
export const mistyped = concat('one');
export const swapped = (make: () => void) => new Stream().listen(make(), make());
