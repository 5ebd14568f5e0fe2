import { helper } from '@ember/component/helper';
import { A } from '@ember/array';

export const items = A([1]);
export default helper(() => items);
