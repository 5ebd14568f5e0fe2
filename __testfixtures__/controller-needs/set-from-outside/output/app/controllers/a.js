export default Ember.Controller.extend({ needs: 'user' });
