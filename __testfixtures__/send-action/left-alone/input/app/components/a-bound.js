import Component from '@ember/component';

export default Component.extend({
  click() {
    setTimeout(this.sendAction.bind(this));
  },
});
