import { helper as buildHelper } from '@ember/component/helper';
import { A } from '@ember/array';

export function joinAll(params, { by }) {
  return A(A(params.slice()).without('')).uniq().join(by);
}

export default buildHelper(joinAll);
