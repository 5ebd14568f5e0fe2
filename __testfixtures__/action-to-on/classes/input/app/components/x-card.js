import Component from '@ember/component';

export default Component.extend({
  actions: {
    close() {
      this.close();
    },
    again() {
      this.send('close');
    },
    choose() {
      LOG('picked');
    },
  },
});
