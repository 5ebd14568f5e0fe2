import Controller from '@ember/controller';
import { computed } from '@ember/object';

export default Controller.extend({
  init() {
    this._super(...arguments);
    this.set('people', [{ name: 'Ada' }]);
  },

  greeting: computed('people.firstObject.name', function () {
    return `Hello, ${this.get('people.firstObject.name')}`;
  }),

  actions: {
    add() {
      this.people.unshiftObject({ name: 'Bo' });
    },

    silence() {
      this.set('greeting', 'Quiet');
    },
  },
});
