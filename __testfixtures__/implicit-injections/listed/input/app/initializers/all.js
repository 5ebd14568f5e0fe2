export default {
  name: 'all',

  initialize(app) {
    if (window.debug) app.inject('route', 'logger', 'service:logger');
    app.inject('controller', 'user', 'service:user');
    app.inject('component', 'theme', 'service:theme');
    app.inject('route', 'clock', 'service:clock');
    app.inject('route:index', 'cart', 'service:cart');
  }
};
