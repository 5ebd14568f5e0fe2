Ember.computed('a.@each.b', function (key, value) {
  return arguments.length > 1 ? value : 1;
});
