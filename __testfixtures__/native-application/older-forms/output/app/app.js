import Ember from 'ember';
import Resolver from './resolver';

export default class App extends Ember.Application {
  modulePrefix = 'shop';
  Resolver = Resolver;
}
