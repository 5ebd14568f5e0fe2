import Application from '@ember/application';
import Resolver from 'ember-resolver';
import config from './config/environment';
import { importSync, isDevelopingApp, macroCondition } from '@embroider/macros';

if (macroCondition(isDevelopingApp())) {
  importSync('./deprecation-workflow');
}

export default class App extends Application {
  Resolver = Resolver;
}
