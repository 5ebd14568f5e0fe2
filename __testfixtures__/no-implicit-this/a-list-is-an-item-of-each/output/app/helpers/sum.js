import { helper } from '@ember/component/helper';

export default helper(([list]) => list.reduce((a, b) => a + b, 0));
