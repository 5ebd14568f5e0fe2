import Component from '@ember/component';

export default Component.extend({
  closeAction: 'close',

  click() {
    this.sendAction('closeAction', 1);
  },
});
