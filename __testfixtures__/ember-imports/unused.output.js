import thing from './thing';

export default (Ember) => Ember.get(thing);
