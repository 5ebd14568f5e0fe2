import Controller from '@ember/controller';
import overridableComputed from '../utils/overridable-computed';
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
  get tick() {
    return ++ticks;
  },

  get stored() {
    return this.kept;
  },

  set stored(value) {
    this.kept = `kept ${value}`;
  },

  get replaced() {
    return 'first';
  },

  set replaced(value) {
    Object.defineProperty(this, 'replaced', {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  },

  double: overridableComputed('least', function () {
    return this.least * 2;
  }),

  triple: computed('least', function () {
    return this.least * 3;
  })
    .readOnly(),

  large: filter('numbers', ['least'], function (number) {
    return number > this.least;
  }),

  go: action(function () {
    this.incrementProperty('least');
    this.set('stored', this.least);
    LOG(`${this.tick} ${this.tick} ${this.stored} ${this.replaced}`);
    this.set('replaced', 'second');
    this.set('double', 'set');
  }),
});
