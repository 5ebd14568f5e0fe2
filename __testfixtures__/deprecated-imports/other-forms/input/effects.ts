console.log('loaded');
export { old } from './lib';
