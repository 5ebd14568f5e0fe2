export * from './Card';
export { Card as Box } from './Card';
