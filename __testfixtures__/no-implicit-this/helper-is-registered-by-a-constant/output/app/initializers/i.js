import { helper } from '@ember/component/helper';
const N = 'helper:now';
export default {
  initialize(a) {
    a.register(
      N,
      helper(() => 'h'),
    );
  },
};
