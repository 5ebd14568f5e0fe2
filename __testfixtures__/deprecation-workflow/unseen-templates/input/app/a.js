Ember.HTMLBars.compile(source);
