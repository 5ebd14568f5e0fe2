import { helper } from '@ember/component/helper';
import { A } from '@ember/array';

function countLengths(words) {
  return A(words.slice()).uniqBy('length').length;
}

export default helper((params) => `${params[0]} ${countLengths(params)}`);
