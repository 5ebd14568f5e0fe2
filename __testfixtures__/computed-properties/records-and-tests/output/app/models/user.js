import Ember from 'ember';
import DS from 'ember-data';
import overridableComputed from '../utils/overridable-computed';

export default DS.Model.extend({
  initials: overridableComputed('name', function() {
    return this.get('name').charAt(0);
  }),
  untouched: Ember.computed.bool('name')
});
