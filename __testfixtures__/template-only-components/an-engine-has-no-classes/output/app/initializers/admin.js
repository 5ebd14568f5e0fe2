import Admin from 'admin/engine';

export default {
  initialize(app) {
    app.register('engine:admin', Admin);
  },
};
