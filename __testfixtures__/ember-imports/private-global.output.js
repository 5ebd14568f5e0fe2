import EmberObject from '@ember/object';
import Ember from 'ember';

export default EmberObject.extend({ id: Ember.uuid(), meta: Ember.meta });
