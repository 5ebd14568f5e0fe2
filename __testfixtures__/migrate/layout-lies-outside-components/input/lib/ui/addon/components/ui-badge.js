import Component from '@ember/component';
import layout from '../templates/ui-badge';

export default Component.extend({
  layout,
  model: 'own',
});
