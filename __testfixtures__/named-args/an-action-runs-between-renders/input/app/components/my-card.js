import Component from '@ember/component';

export default Component.extend({
  actions: {
    l(x) {
      LOG(String(x));
    },
  },
});
