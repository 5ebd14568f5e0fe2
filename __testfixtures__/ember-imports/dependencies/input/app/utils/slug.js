export default (selector) => Ember.String.dasherize(Ember.$(selector).text());
