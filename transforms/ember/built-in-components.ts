// `{{link-to}}`, `{{input}}` and `{{textarea}}` → their tags, with HTML attributes as attributes.
import { templateTransform } from '../../src/ember/template-transform.js';
import { IDS } from '../../src/ember/templates/built-in-arguments.js';
import { judgeBuiltIns } from '../../src/ember/templates/built-in-usages.js';
import { reasons } from '../../src/ember/templates/built-in-verdicts.js';

export default templateTransform({
  name: 'built-in-components',
  summary: '{{link-to}}, {{input}} and {{textarea}} → <LinkTo>, <Input> and <Textarea>',
  deprecations: Object.values(IDS).filter((id) => id !== IDS.tagName),
  isDefault: true,
  reasons,
  trigger:
    /link-to|(\{\{~?#?\s*|component\s+['"])(input|textarea)|<(LinkTo|Input|Textarea)\b|<[A-Z][^<]*\s(type|value|checked|href)\b/,
  findInTemplate: judgeBuiltIns,
});
