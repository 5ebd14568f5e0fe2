export { default } from 'kit/components/kit-pager';
