export { Max } from './lib';
export const other = 1;
