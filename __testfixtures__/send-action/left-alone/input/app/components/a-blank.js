import Component from '@ember/component';

export default Component.extend({
  action: 'close',
  save: null,

  click() {
    this.sendAction('save');
  },
});
