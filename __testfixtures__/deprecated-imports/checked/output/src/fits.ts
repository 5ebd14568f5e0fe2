import { fresh } from 'src/lib';

export const wrongBefore: string = fresh(1);
