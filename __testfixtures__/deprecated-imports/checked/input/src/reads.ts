import { size } from './exports';

size.trim();
