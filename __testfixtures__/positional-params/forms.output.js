export default Ember.Component.extend({
  tagName: 'p'
}).reopenClass({
  positionalParams: ['a', 'b']
});
const Short = Ember.Component.extend({ a: 1 }).reopenClass({ positionalParams: 'all' });
const Shared = Ember.Mixin.create({ positionalParams: ['a'] });
