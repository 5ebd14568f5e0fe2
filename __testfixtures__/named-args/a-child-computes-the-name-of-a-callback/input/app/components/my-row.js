import Component from '@ember/component';

export default Component.extend({
  actions: {
    save(x) {
      LOG(String(x));
    },
  },
});
