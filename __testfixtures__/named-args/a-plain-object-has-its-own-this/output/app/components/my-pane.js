import Component from '@ember/component';

const U = {
  run(p) {
    this.shut(p);
  },
  shut(p) {
    p.set('isOpen', false);
  },
};
export default Component.extend({
  shut() {},
  actions: {
    go() {
      U.run(this);
    },
  },
});
