import Route from '@ember/routing/route';

export default {
  initialize() {
    Route.reopen({
      setupController(controller, model) {
        this._super(controller, model && model.data);
      },
    });
  },
};
