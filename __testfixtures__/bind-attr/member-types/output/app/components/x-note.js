import Ember from 'ember';

export default Ember.Component.extend({
  tone: null,
  echo: Ember.computed.oneWay('tone'),
  size: function () {
    var name = 'size-';
    name += this.get('count');
    return name;
  }.property('count'),
  warning: Ember.computed('count', function () {
    return this.get('count') > 9 && 'too-many';
  }),
  wide: false,
  mixed: 'calm',
  passed: 'calm',
  isOpen: false,
  shared: 'calm',
  other: Ember.computed.alias('shared'),
  click() {
    this.toggleProperty('wide');
    this.set('mixed', true);
  },
});
