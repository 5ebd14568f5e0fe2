import { box } from 'src/lib';

console.log(box.size);
export const size = box.size;
