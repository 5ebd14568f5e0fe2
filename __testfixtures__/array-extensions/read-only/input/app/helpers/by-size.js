import { helper } from '@ember/component/helper';

export default helper((params) => params.sortBy('length', 'name').join());
