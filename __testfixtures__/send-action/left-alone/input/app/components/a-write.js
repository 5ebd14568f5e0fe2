import Component from '@ember/component';

export default Component.extend({
  click() {
    this.set('save', 'other');
    this.sendAction('save');
  },
});
