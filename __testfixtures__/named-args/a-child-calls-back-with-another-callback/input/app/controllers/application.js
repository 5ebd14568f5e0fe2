import Controller from '@ember/controller';
import { action } from '@ember/object';

export default Controller.extend({
  item: 'Ann',
  clear: action(function () {
    this.set('item', null);
  }),
});
