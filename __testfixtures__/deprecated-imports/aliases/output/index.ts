export * as kit from './kit';
