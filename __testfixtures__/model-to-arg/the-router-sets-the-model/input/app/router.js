import R from '@ember/routing/router';
const Q = R.extend({
  didTransition(i) {
    this._super(...arguments);
    i[i.length - 1].route.controller.set('model', 's');
  },
});
Q.map(function () {});

export default Q;
