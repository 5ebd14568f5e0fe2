import Application from '@ember/application';
import Resolver from 'ember-resolver';
export default Application.extend({
  modulePrefix: 'shop',
  podModulePrefix: 'shop/features',
  Resolver,
});
