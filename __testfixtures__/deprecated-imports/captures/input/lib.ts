export interface Shape {
  sides: number;
}
/** @deprecated Use Shape instead. */
export type Form = Shape;
export interface Event {
  name: string;
}
/** @deprecated Use Event instead. */
export type Happening = Event;
export const Limit = 1;
/** @deprecated Use Limit instead. */
export const Max = Limit;
export const load = () => 1;
/** @deprecated Use load instead. */
export const get = load;
