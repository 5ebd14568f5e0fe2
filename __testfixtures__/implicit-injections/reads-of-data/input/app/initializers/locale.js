export default {
  name: 'locale',
  initialize(application) {
    application.inject('controller', 'locale', 'service:locale');
  },
};
