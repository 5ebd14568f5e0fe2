const list = () => 1;
export { list as enum };
/** @deprecated Use `z.enum` instead. */
export const nativeEnum = list;
export * as z from './words';
