import { Max /* the cap */ as cap } from './lib';

console.log(cap);
