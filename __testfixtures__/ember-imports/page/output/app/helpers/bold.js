import { helper } from '@ember/component/helper';
import { dasherize } from '@ember/string';
import { htmlSafe } from '@ember/template';

export default helper(([text]) => htmlSafe(`<b>${dasherize(text)}</b>`));
