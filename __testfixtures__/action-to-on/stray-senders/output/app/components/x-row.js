import Component from '@ember/component';
import { alias } from '@ember/object/computed';
import { action } from '@ember/object';

export default Component.extend({
  target: alias('parentView'),

  handleHandedOn: action(function () {
    this.send('handedOn');
  }),
});
