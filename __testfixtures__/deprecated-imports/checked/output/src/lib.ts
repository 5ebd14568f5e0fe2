export const fresh = (size: number) => size;
/** @deprecated Use fresh instead. */
export const old = (size?: number) => 1;
export const box = {
  /** @deprecated Use `count` instead. */
  size: '1',
  count: 1,
};
