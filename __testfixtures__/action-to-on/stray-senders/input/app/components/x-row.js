import Component from '@ember/component';
import { alias } from '@ember/object/computed';

export default Component.extend({
  target: alias('parentView'),
});
