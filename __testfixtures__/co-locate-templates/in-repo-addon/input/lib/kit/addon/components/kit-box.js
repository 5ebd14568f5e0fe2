import Component from '@ember/component';
import layout from '../templates/components/kit-box';

export default Component.extend({
  layout,
  tagName: 'p',
});
