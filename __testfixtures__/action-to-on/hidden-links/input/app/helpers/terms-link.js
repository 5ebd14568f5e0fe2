import { helper } from '@ember/component/helper';
import { htmlSafe } from '@ember/template';

export default helper(() => htmlSafe('<a href="#">the terms</a>'));
