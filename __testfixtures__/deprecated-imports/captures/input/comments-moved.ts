import { /* the cap */ Max } from './barrel'; // for now

console.log(Max);
