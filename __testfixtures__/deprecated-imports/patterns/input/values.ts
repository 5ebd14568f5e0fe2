export const LIMIT = 1;
export let count = 0;
export enum State {
  Done,
}
