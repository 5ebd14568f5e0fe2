export default Ember.Object.extend({
  name: Ember.computed('first', function (key, value) {
    if (arguments.length > 1) {
      this.set('first', value);
      return value;
    } else {
      return this.get('first');
    }
  }),
  size: function(key, value) {
    // Both paths end below.
    if (arguments.length === 2) this.set('raw', value);
    return this.get('raw');
  }.property('raw'),
  byValue: Ember.computed(function (key, value) {
    return value === undefined ? 1 : value;
  }),
  readsValue: Ember.computed(function (key, value) {
    if (arguments.length === 1) value = 1;
    return value;
  }),
  hoisted: Ember.computed(function (key, value) {
    if (arguments.length > 1) { var last = value; }
    return last;
  }),
});
