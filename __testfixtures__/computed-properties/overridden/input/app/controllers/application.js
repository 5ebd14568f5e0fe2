import Controller from '@ember/controller';
import { action, computed } from '@ember/object';
import { alias, gt, or, reads } from '@ember/object/computed';
import Noted from '../mixins/noted';
import { shout } from '../utils/macros';

export default Controller.extend(Noted, {
  count: 1,

  // The user may edit it.
  title: computed('count', function () {
    return `title ${this.count}`;
  }),

  cleared: computed('count', function () {
    return `cleared ${this.count}`;
  }),

  heading: computed('count', function () {
    return `heading ${this.count}`;
  }),

  isMany: gt('count', 1),
  either: or('missing', 'count'),
  loud: shout('count'),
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
