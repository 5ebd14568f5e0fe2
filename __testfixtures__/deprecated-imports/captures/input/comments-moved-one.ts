import {
  other,
  Max, // the cap
} from './barrel';

console.log(other, Max);
