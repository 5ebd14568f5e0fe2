import Controller from '@ember/controller';
import { action, computed } from '@ember/object';
import { gt, notEmpty, sort } from '@ember/object/computed';

export default Controller.extend({
  hasItems: notEmpty('items.[]'),
  hasMany: gt('items.[].length', 1),
  sorted: sort('items.[]', (a, b) => a - b),

  count: computed('items.[]', function () {
    return this.get('items.[]').length;
  }),

  init() {
    this._super(...arguments);
    this.set('items', []);
  },

  add: action(function () {
    this.items.pushObjects([2, 1]);
  }),
});
