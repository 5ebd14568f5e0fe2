import Component from '@ember/component';

export default Component.extend({
  panes: [],
  actions: {
    tell() {
      this.panes.push(this);
    },
  },
});
