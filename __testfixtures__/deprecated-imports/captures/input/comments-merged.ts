import {
  Limit,
  // the cap
  Max, // for now
} from './lib';

console.log(Limit, Max);
