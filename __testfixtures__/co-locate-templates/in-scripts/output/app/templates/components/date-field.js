export { default } from 'ui-kit/templates/components/text-field';
