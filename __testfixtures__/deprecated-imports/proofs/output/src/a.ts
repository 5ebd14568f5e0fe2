import { format, Store, type Options } from '@/lib';
import { swapped, fewer, Bigger } from './lib.js';

const settings: Options = format(new Store(), 'px');
