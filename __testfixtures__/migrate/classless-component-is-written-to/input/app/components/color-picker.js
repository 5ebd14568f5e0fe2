import Component from '@ember/component';

export default Component.extend({
  click() {
    this.set('selected', 'red');
  },
}).reopenClass({ positionalParams: ['selected'] });
