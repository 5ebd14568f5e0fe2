import { snapshot } from './lib';
import './effects';
import { fresh } from './lib';
