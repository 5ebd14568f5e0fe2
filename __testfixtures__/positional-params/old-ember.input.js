Ember.Component.extend({ positionalParams: ['a'] });
