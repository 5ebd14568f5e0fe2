import { helper } from '@ember/component/helper';
import { htmlSafe } from '@ember/template';

export default helper(([s]) => htmlSafe(s));
