import Application from '@ember/application';
import Resolver from 'ember-resolver';
import config from './config/environment';

export default class App extends Application {
  Resolver = Resolver;
}
