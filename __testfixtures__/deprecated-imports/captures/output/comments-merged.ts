// the cap
// for now
import {
  Limit,
} from './lib';

console.log(Limit, Limit);
