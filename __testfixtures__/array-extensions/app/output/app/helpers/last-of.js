import { helper } from '@ember/component/helper';
import { lastOf } from 'shop/utils/arrays';

export default helper(([list]) => lastOf(list));
