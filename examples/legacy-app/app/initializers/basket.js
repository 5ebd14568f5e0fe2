export default {
  name: 'basket',
  initialize(application) {
    application.inject('controller', 'basket', 'service:basket');
  },
};
