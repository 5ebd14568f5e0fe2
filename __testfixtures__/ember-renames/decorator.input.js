class Panel {
  @watch(Ember.keys(x)) y;
}
