Ember.keys(a);
Em.create(null);
Other.keys(a);
