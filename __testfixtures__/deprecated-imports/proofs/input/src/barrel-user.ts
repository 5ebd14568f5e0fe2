import { print } from './index';

print(1, 'px');
