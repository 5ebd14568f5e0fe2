export default {
  initialize(app) {
    ['tabs'].forEach((name) => app.inject('controller', name, `service:${name}`));
  },
};
