import { helper } from '@ember/component/helper';
import { A } from '@ember/array';

export default helper(([a]) => A(Array.of(a)));
