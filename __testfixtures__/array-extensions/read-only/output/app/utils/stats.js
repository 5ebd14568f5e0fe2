import { A } from '@ember/array';

// No helper, so the rows may be a proxy.
export default {
  compute(rows) {
    return A(rows).isAny('isLate');
  },
};
