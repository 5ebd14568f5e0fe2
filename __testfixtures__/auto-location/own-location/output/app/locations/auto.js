export { default } from '@ember/routing/hash-location';
