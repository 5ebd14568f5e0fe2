import { old } from 'src/lib';

// @ts-ignore
old();
