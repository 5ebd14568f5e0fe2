import { helper } from '@ember/component/helper';

export default helper((params) => {
  const words = params;
  return words.sortBy('length', 'name').join();
});
