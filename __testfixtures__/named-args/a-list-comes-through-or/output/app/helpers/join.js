import { helper } from '@ember/component/helper';

export default helper(([list]) => list.join('+'));
