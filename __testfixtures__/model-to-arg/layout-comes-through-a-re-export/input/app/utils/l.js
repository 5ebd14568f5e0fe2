export { default as layout } from '../templates/o';
