import Component from '@ember/component';

export default Component.extend({
  click() {
    this.owner.set('model', { name: 'second' });
  },
});
