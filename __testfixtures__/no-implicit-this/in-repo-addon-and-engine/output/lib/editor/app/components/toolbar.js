export { default } from 'editor/components/toolbar';
