import Component from '@ember/component';

export default Component.extend({
  name: 'button',

  click() {
    this.onPress(1);
  },
});
