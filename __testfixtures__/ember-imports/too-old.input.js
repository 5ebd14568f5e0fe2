import Ember from 'ember';

export default () => Ember.testing && Ember.A();
