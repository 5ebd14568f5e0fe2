import Component from '@ember/component';

export default Component.extend({
  click() {
    this.set('selected', { name: 'second' });
  },
}).reopenClass({ positionalParams: ['selected'] });
