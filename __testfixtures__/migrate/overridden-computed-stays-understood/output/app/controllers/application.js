import Controller from '@ember/controller';
import { A } from '@ember/array';
import { action } from '@ember/object';
import overridableComputed from '../utils/overridable-computed';
import { firstOf } from '../utils/arrays';

export default Controller.extend({
  init() {
    this._super(...arguments);
    this.set('people', [{ name: 'Ada' }]);
  },

  greeting: overridableComputed('people.@each.name', function () {
    return `Hello, ${firstOf(this.get('people'), 'name')}`;
  }),

  add: action(function () {
    A(this.people).unshiftObject({ name: 'Bo' });
  }),

  silence: action(function () {
    this.set('greeting', 'Quiet');
  }),
});
