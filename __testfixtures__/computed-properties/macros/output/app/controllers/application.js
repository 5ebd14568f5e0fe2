import { A } from '@ember/array';
import Controller from '@ember/controller';
import { action, get } from '@ember/object';
import { and, equal, reads } from '@ember/object/computed';
import { isEmpty, isNone } from '@ember/utils';
import overridableComputed from '../utils/overridable-computed';

const LIMIT = 1;

export default Controller.extend({
  count: 0,

  init() {
    this._super(...arguments);
    this.set('tags', A());
  },

  both: overridableComputed('count', 'order.state', function () {
    return get(this, 'count') && get(this, 'order.state');
  }),
  either: overridableComputed('order.state', 'count', function () {
    return get(this, 'order.state') || get(this, 'count');
  }),
  isNew: overridableComputed('order.state', function () {
    return get(this, 'order.state') === "it's new";
  }),
  isFew: overridableComputed('count', function () {
    return get(this, 'count') < 1;
  }),
  isMany: overridableComputed('count', function () {
    return get(this, 'count') >= 1;
  }),
  isOff: overridableComputed('count', function () {
    return !get(this, 'count');
  }),
  isOn: overridableComputed('count', function () {
    return !!get(this, 'count');
  }),
  isMissing: overridableComputed('order', function () {
    return isNone(get(this, 'order'));
  }),
  isBlank: overridableComputed('tags.length', function () {
    return isEmpty(get(this, 'tags'));
  }),
  hasTags: overridableComputed('tags.length', function () {
    return !isEmpty(get(this, 'tags'));
  }),
  isListedByDefault: and('order.{state,id}'),
  isListed: reads('isListedByDefault'),
  isLimitByDefault: equal('count', LIMIT),
  isLimit: reads('isLimitByDefault'),

  more: action(function () {
    this.incrementProperty('count');
    this.set('order', { id: 7, state: "it's new" });
    this.tags.pushObject('tag');
  }),

  fix: action(function () {
    this.set('both', 'own');
    this.set('either', 'own');
    this.set('isNew', 'own');
    this.set('isFew', 'own');
    this.set('isMany', 'own');
    this.set('isOff', 'own');
    this.set('isOn', 'own');
    this.set('isMissing', 'own');
    this.set('isBlank', 'own');
    this.set('hasTags', 'own');
    this.set('isListed', 'own');
    this.set('isLimit', 'own');
  }),
});
