export let counter = 0;
/** @deprecated Use counter instead. */
export const snapshot = counter;
export const bump = () => counter++;

export const fresh = () => 1;
/** @deprecated Use fresh instead. */
export const old = fresh;
