import Application from '@ember/application';
import Resolver from 'ember-resolver';

export default class App extends Application {
  modulePrefix = 'shop';
  Resolver = Resolver;
  customEvents = { paste: 'paste' };
}
