import Application from '@ember/application';
import loadInitializers from 'ember-load-initializers';
import Resolver from 'ember-resolver';
import config from './config/environment';

const App = Application.extend({
  modulePrefix: config.modulePrefix,
  podModulePrefix: config.podModulePrefix,
  Resolver,

  // Nothing listens to these.
  customEvents: {
    touchmove: null,
  },

  init() {
    this._super(...arguments);
    this.greeting = 'Hello';
  },

  describe: function () {
    return this.greeting;
  },
});

loadInitializers(App, config.modulePrefix);

export default App;
