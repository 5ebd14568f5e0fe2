import Controller from '@ember/controller';
import { action, computed, get } from '@ember/object';
import { alias, reads } from '@ember/object/computed';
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

  isMany: overridableComputed('count', function () {
    return get(this, 'count') > 1;
  }),
  either: overridableComputed('missing', 'count', function () {
    return get(this, 'missing') || get(this, 'count');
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
