export { default } from 'kit/templates/components/kit-bare';
