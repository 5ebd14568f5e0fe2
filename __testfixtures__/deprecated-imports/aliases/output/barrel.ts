/** @deprecated Import from the kit. */
export * as parts from './kit';
/** @deprecated Use third instead. */
export const first = 1, second = 2;
export const third = 3;
