import Ember from 'ember';

const { get, LinkComponent, observer: watch } = Ember;
const { computed: { any } } = Ember;
const or = 1;

export default LinkComponent.extend({
  names: Object.keys({ create: Object.create }),
  nick: Ember.computed.oneWay('name'),
  either: any('a', 'b'),
});
