import { helper } from '@ember/component/helper';
const H = { now: helper(() => 'h') };
export default {
  initialize(a) {
    Object.keys(H).forEach((k) => a.register('helper:' + k, H[k]));
  },
};
