export { default } from './look';
