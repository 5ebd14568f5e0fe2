export { default } from 'ui/components/ui-badge';
