import { emberArray } from 'shop/utils/arrays';

export const firsts = (rows) => emberArray(rows).invoke('objectAt', 0);
