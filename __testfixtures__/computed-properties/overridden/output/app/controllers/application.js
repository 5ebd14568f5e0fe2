import Controller from '@ember/controller';
import { action, computed, defineProperty } from '@ember/object';
import { alias, gt, or, reads } from '@ember/object/computed';
import Noted from '../mixins/noted';
import { shout } from '../utils/macros';

export default Controller.extend(Noted, {
  count: 1,

  // The user may edit it.
  title: computed('count', {
    get() {
      return `title ${this.count}`;
    },
    set(key, value) {
      defineProperty(this, 'title', undefined, value);
      return value;
    },
  }),

  cleared: computed('count', {
    get() {
      return `cleared ${this.count}`;
    },
    set(key, value) {
      defineProperty(this, 'cleared', undefined, value);
      return value;
    },
  }),

  heading: computed('count', function () {
    return `heading ${this.count}`;
  }),

  isManyByDefault: gt('count', 1),
  isMany: reads('isManyByDefault'),
  defaultEither: or('missing', 'count'),

  either: computed('defaultEither', {
    get() {
      return this.defaultEither;
    },
    set(key, value) {
      defineProperty(this, 'either', undefined, value);
      return value;
    },
  }),

  defaultLoud: shout('count'),
  loud: reads('defaultLoud'),
  copy: reads('count'),
  same: alias('other'),

  more: action(function () {
    this.incrementProperty('count');
  }),

  fix: action(function () {
    this.setProperties({ isMany: false, loud: 'quiet', copy: 'own', same: 'other' });
    this.set('cleared', undefined);
    this.set('either', this.missing);
  }),
});
