import Component from '@ember/component';

const actions = {};
['go'].forEach((n) => {
  actions[n] = function () {
    this.set('isOpen', false);
  };
});
export default Component.extend({ actions });
