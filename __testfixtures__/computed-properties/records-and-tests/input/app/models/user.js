import Ember from 'ember';
import DS from 'ember-data';

export default DS.Model.extend({
  initials: Ember.computed('name', function() {
    return this.get('name').charAt(0);
  }),
  untouched: Ember.computed.bool('name')
});
