export default Ember.Controller.extend({ needs: 'session' });
