export default Ember.Object.extend({
  watch: Ember.observer(function () {
    go();
  }, 'a', 'b.@each'),
  count: Ember.computed('rows.@each', 'rows.@each.title', function () {}),
  size: function () {}.property("rows.@each"),
  text: 'rows.@each',
  odd: Ember.observer(function () {}, key, 'b'),
});
