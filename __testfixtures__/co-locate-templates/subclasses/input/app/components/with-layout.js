import Component from '@ember/component';
import layout from '../templates/components/with-layout';

export default Component.extend({
  layout,
  word: 'Layout',
});
