import Component from '@ember/component';
import layout from '../templates/components/kit-note';

export default Component.extend({
  layout,
  tagName: 'p',
});
