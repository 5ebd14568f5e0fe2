import Ember from 'ember';
import DS from 'ember-data';
import { defineProperty } from '@ember/object';

export default DS.Model.extend({
  initials: Ember.computed('name', {
    get() {
      return this.get('name').charAt(0);
    },
    set(key, value) {
      defineProperty(this, 'initials', undefined, value);
      return value;
    }
  }),
  untouched: Ember.computed.bool('name')
});
