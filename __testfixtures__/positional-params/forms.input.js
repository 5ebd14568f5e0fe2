export default Ember.Component.extend({
  positionalParams: ['a', 'b'],

  tagName: 'p'
});
const Short = Ember.Component.extend({ a: 1, positionalParams: 'all' });
const Shared = Ember.Mixin.create({ positionalParams: ['a'] });
