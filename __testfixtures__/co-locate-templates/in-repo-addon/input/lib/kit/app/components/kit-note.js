export { default } from 'kit/components/kit-note';
