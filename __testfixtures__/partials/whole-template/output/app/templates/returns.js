export { default } from './orders';
