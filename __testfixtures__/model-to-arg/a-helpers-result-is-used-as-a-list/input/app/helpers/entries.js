import { helper } from '@ember/component/helper';

export default helper(([o]) => Object.entries(o));
