import { snapshot } from './lib';
import { old } from './effects';
