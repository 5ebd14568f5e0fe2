import Application from '@ember/application';
import loadInitializers from 'ember-load-initializers';
import Resolver from 'ember-resolver';
import config from './config/environment';

export default class App extends Application {
  modulePrefix = config.modulePrefix;
  podModulePrefix = config.podModulePrefix;
  Resolver = Resolver;

  // Nothing listens to these.
  customEvents = {
    touchmove: null,
  };

  init() {
    super.init(...arguments);
    this.greeting = 'Hello';
  }

  describe() {
    return this.greeting;
  }
}

loadInitializers(App, config.modulePrefix);
