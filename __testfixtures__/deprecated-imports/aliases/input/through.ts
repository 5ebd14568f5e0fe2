import 'unknown';
import { parts, second } from './barrel';

export const all = [parts, second];
