import { helper } from '@ember/component/helper';

import markdown from '../utils/markdown';
export default helper(([s]) => markdown(s));
