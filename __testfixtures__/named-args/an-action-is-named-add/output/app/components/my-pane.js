import Component from '@ember/component';

export default Component.extend({
  actions: {
    tell() {
      this.add(this);
    },
  },
});
