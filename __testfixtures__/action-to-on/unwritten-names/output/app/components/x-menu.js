import Component from '@ember/component';
import { action } from '@ember/object';

export default Component.extend({
  menu: { print: 'Print page' },

  print: action(function () {
    LOG('print ran');
  }),
});
