import { box } from 'src/lib';

console.log(box.count);
export const size = box.size;
