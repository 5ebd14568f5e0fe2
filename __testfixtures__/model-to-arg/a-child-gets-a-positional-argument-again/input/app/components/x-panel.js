import Component from '@ember/component';

export default Component.extend({
  actions: {
    toggle() {
      this.toggleProperty('isOpen');
    },
  },
}).reopenClass({ positionalParams: ['isOpen'] });
