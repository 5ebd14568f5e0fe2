import { old } from './format';

old();
