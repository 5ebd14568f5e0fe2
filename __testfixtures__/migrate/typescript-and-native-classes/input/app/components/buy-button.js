import Ember from 'ember';

const { Component, computed } = Ember;

export default Component.extend({
  tagName: 'button',
  classNames: ['buy'],

  label: computed(function computeLabel() {
    return 'Buy';
  }),

  hint: function () {
    return `${this.get('label')}!`;
  }.property('label'),

  click() {
    const order = { lines: [{ amount: 2 }], __draft: true };
    const placed = Ember.copy(order, true);

    order.lines[0].amount = 0;
    LOG(JSON.stringify(placed));
    this.set('label', 'Buy more');
    this.sendAction('onBuy', placed.lines[0].amount);
  },
});
