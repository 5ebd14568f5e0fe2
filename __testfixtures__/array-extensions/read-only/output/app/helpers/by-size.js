import { helper } from '@ember/component/helper';
import { A } from '@ember/array';

export default helper((params) => {
  const words = params;
  return A(words.slice()).sortBy('length', 'name').join();
});
