/* the cap */
import { Limit } from './lib'; // for now

console.log(Limit);
