export { default } from 'kit/components/kit-bare';
