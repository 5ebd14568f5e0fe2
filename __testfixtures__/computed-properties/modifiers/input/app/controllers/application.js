import Controller from '@ember/controller';
import { A } from '@ember/array';
import { action, computed } from '@ember/object';
import { filter } from '@ember/object/computed';

let ticks = 0;

export default Controller.extend({
  least: 1,

  init() {
    this._super(...arguments);
    this.set('numbers', A([1, 2, 3]));
  },

  // It is never cached.
  tick: computed(function () {
    return ++ticks;
  }).volatile(),

  stored: computed({
    get() {
      return this.kept;
    },
    set(key, value) {
      this.kept = `kept ${value}`;
      return value;
    },
  }).volatile(),

  replaced: computed(function () {
    return 'first';
  }).volatile(),

  double: computed('unused', function () {
    return this.least * 2;
  }).property('least'),

  triple: computed(function () {
    return this.least * 3;
  })
    .readOnly()
    .property('least'),

  large: filter('numbers', function (number) {
    return number > this.least;
  }).property('numbers.[]', 'least'),

  go: action(function () {
    this.incrementProperty('least');
    this.set('stored', this.least);
    LOG(`${this.tick} ${this.tick} ${this.stored} ${this.replaced}`);
    this.set('replaced', 'second');
    this.set('double', 'set');
  }),
});
