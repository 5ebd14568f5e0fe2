export { default } from 'kit/components/kit-box';
