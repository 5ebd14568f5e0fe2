// the cap
import {
  other,
} from './barrel';
import { Limit } from './lib';

console.log(other, Limit);
