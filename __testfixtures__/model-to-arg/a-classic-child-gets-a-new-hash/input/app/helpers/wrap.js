import { helper } from '@ember/component/helper';

export default helper(([a]) => Object.assign(Object.create(null), { a }));
