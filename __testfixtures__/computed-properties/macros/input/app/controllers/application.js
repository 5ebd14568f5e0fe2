import { A } from '@ember/array';
import Controller from '@ember/controller';
import { action } from '@ember/object';
import { and, bool, empty, equal, gte, lt, none, not, notEmpty, or } from '@ember/object/computed';

const LIMIT = 1;

export default Controller.extend({
  count: 0,

  init() {
    this._super(...arguments);
    this.set('tags', A());
  },

  both: and('count', 'order.state'),
  either: or('order.state', 'count'),
  isNew: equal('order.state', "it's new"),
  isFew: lt('count', 1),
  isMany: gte('count', 1),
  isOff: not('count'),
  isOn: bool('count'),
  isMissing: none('order'),
  isBlank: empty('tags'),
  hasTags: notEmpty('tags'),
  isListed: and('order.{state,id}'),
  isLimit: equal('count', LIMIT),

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
