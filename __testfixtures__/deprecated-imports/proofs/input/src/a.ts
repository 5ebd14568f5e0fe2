import { print, Cache, type Settings } from '@/lib';
import { swapped, fewer, Bigger } from './lib.js';

const settings: Settings = print(new Cache(), 'px');
