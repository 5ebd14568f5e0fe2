import Ember from 'ember';
import thing from './thing';

export default (Ember) => Ember.get(thing);
