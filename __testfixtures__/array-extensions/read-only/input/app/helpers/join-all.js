import { helper as buildHelper } from '@ember/component/helper';

export function joinAll(params, { by }) {
  return params.without('').uniq().join(by);
}

export default buildHelper(joinAll);
