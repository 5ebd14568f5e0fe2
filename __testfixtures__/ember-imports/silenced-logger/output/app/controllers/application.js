import Controller from '@ember/controller';
import { action } from '@ember/object';
import { quietly } from 'shop/tests/helpers/quiet';

export default Controller.extend({
  warn: action(function () {
    const before = window.console.warn;
    window.console.warn = (text) => /^stock/.test(text) && LOG(text);
    quietly(() => console.warn('stock is hidden'));
    console.warn('stock is low');
    window.console.warn = before;
  }),
});
