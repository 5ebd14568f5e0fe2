import Component from '@ember/component';

export default Component.extend({
  closeAction: 'close',

  click() {
    this.actionTarget.send(this.closeAction, 1);
  },
});
