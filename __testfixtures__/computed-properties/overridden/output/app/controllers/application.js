import Controller from '@ember/controller';
import { action, computed } from '@ember/object';
import { alias, gt, or, reads } from '@ember/object/computed';
import Noted from '../mixins/noted';
import { shout } from '../utils/macros';
import overridableComputed from '../utils/overridable-computed';

export default Controller.extend(Noted, {
  count: 1,

  // The user may edit it.
  title: overridableComputed('count', function () {
    return `title ${this.count}`;
  }),

  cleared: overridableComputed('count', function () {
    return `cleared ${this.count}`;
  }),

  heading: computed('count', function () {
    return `heading ${this.count}`;
  }),

  isManyByDefault: gt('count', 1),
  isMany: reads('isManyByDefault'),
  defaultEither: or('missing', 'count'),

  either: overridableComputed('defaultEither', function () {
    return this.defaultEither;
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
