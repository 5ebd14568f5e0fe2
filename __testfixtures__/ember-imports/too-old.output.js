import Ember from 'ember';
import { A } from '@ember/array';

export default () => Ember.testing && A();
