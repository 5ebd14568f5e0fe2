export default Ember.Component.extend({}).reopenClass({ positionalParams: ['a'] });
