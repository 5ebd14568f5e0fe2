import Ember from 'ember';
import Resolver from './resolver';

let App;

App = Ember.Application.extend({
  modulePrefix: 'shop',
  Resolver
});

export default App;
