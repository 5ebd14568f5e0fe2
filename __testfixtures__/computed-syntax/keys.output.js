export default Ember.Object.extend({
  watch: Ember.observer('a', 'b.[]', function () {
    go();
  }),
  count: Ember.computed('rows.[]', 'rows.@each.title', function () {}),
  size: function () {}.property("rows.[]"),
  text: 'rows.@each',
  odd: Ember.observer(function () {}, key, 'b'),
});
