import { old } from 'src/lib';

export const wrongBefore: string = old(1);
