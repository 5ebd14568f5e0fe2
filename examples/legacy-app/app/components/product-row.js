import Component from '@ember/component';

export default Component.extend({
  tagName: 'li',

  actions: {
    choose() {
      this.sendAction('onBuy', this.product);
    },
  },
});
