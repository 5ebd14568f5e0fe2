import { Cache } from './lib';

export const isCache = (x) => x instanceof Cache;
