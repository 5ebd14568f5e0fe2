import Controller from '@ember/controller';
import { A } from '@ember/array';
import { action, computed, defineProperty } from '@ember/object';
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

  double: computed('least', {
    get() {
      return this.least * 2;
    },
    set(key, value) {
      defineProperty(this, 'double', undefined, value);
      return value;
    },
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
