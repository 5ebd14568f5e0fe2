export class Shape<T = unknown> {
  size?: T;
}
export {
  /** @deprecated It is going away. */
  Shape as Form,
};
/** @deprecated Use Shape (without generics) instead. */
export type AnyShape<T = number> = Shape<T>;
/** @deprecated It is going away. */
export type Shapes<T> = Shape<T[]>;
