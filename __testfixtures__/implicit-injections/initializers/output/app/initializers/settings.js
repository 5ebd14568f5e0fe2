export default {
  name: 'settings',

  initialize(application) {
    application.register('config:settings', { theme: 'dark' }, { instantiate: false });
  }
};
