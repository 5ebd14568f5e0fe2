export { default } from 'ember-cards/components/x-card';
