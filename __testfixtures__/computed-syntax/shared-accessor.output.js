export default Ember.Object.extend({
  name: Ember.computed('first', {
    get: function () {
      return this.get('first');
    },
    set: function (key, value) {
      this.set('first', value);
      return value;
    }
  }),
  size: Ember.computed('raw', {
    get: function() {
      return this.get('raw');
    },
    set: function(key, value) {
      // Both paths end below.
      this.set('raw', value);
      return this.get('raw');
    }
  }),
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
