export { default } from 'other/helpers/first-of';
