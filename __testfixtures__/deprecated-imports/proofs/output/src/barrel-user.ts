import { format } from './lib';

format(1, 'px');
