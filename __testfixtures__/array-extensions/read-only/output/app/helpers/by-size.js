import { helper } from '@ember/component/helper';
import { A } from '@ember/array';

export default helper((params) => A(params.slice()).sortBy('length', 'name').join());
