import Ember from 'ember';
import { quietly } from 'shop/tests/helpers/quiet';

export default Ember.Controller.extend({
  warn: Ember._action(function () {
    const before = window.console.warn;
    window.console.warn = (text) => /^stock/.test(text) && LOG(text);
    quietly(() => Ember.Logger.warn('stock is hidden'));
    Ember.Logger.warn('stock is low');
    window.console.warn = before;
  }),
});
