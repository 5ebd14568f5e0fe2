import Helper from '@ember/component/helper';

export default Helper.extend({
  compute(params) {
    return params.any((value) => value);
  },
});
