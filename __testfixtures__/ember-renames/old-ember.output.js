Ember.LinkView.reopen({});
