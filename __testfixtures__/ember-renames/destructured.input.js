import Ember from 'ember';

const { keys, get, LinkView, immediateObserver: watch, oneWay } = Ember;
const { create } = Ember;
const { computed: { any } } = Ember;
const or = 1;

export default LinkView.extend({
  names: keys({ create }),
  nick: oneWay('name'),
  either: any('a', 'b'),
});
