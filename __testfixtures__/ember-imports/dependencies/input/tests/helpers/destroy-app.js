export default (app) => Ember.run(app, 'destroy');
