export function format(value, unit) {}
export class Store {}
export interface Options {}

/** @deprecated Use format instead. */
export function print(value, unit) {
  console.warn('print is deprecated');
  return format(value, unit);
}
/** @deprecated Use format instead. */
export const swapped = (value, unit) => format(unit, value);
/** @deprecated Use format instead. */
export const fewer = (value) => format(value);
/** @deprecated Use Store instead. */
export class Cache extends Store {}
/** @deprecated Use Store instead. */
export class Bigger extends Store { size = 2; }
/** @deprecated */
export type Settings = Options;
