import Component from '@ember/component';

export default Component.extend({
  actions: {
    publish() {
      LOG('publish ran');
    },
  },
});
