export default Ember.View.extend({ total: Ember.computed.alias('controller.controllers.cart.total') });
