import { helper } from '@ember/component/helper';

function countLengths(words) {
  return words.uniqBy('length').length;
}

export default helper((params) => `${params.objectAt(0)} ${countLengths(params)}`);
