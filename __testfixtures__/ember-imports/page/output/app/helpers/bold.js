import { helper } from '@ember/component/helper';
import { dasherize } from '@ember/string';
import { htmlSafe } from '@ember/template';
import escapeExpression from '../utils/escape-expression';

export default helper(([text]) => {
  const samples = ['<&>"\'`=', null, undefined, 0, false, ['<'], htmlSafe('<i>')];
  LOG(samples.map((sample) => escapeExpression(sample)).join());
  return htmlSafe(`<b>${dasherize.call(null, text)}</b>`);
});
