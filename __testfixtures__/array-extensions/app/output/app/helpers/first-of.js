import { helper } from '@ember/component/helper';
import { firstOf } from 'shop/utils/arrays';

export default helper(([list]) => firstOf(list));
