export { print } from './lib';
