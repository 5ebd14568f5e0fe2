import { get } from './lib';

get();
