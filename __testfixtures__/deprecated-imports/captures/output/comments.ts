import { Limit /* the cap */ as cap } from './lib';

console.log(cap);
