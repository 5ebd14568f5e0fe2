import Ember from 'ember';

export default Ember.Controller.extend({
  heading: 'Fresh today',

  actions: {
    buy(product) {
      this.basket.add(product);
    },

    pay() {
      this.transitionToRoute('receipt');
    },
  },
});
