// `{{#each a in b}}` → `{{#each b as |a|}}`, and `{{#with a as b}}` → `{{#with a as |b|}}`.
import { insert, remove } from '../../src/core/edits.js';
import { fixed, manual } from '../../src/core/usage.js';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { legacyAlias } from '../../src/syntax/template/legacy-blocks.js';
import { argumentsEnd } from '../../src/syntax/template/spans.js';

const IDS = {
  each: `${EMBER_1}code-in-code-syntax-for-code-each-code`,
  with: `${EMBER_1}code-as-code-syntax-for-code-with-code`,
};

export default templateTransform({
  name: 'block-params',
  summary: '{{#each a in b}} → {{#each b as |a|}}, and likewise {{#with}}',
  deprecations: Object.values(IDS),
  isDefault: true,
  reasons: {
    'unusual-form':
      'The helper has no block, has block params already, or gives a name that cannot be one. Write the block yourself.',
    ...EMBER_TOO_OLD,
  },
  trigger: /each\s+\S+\s+in\s|with\s[^}|]*\sas\s+[^\s|]/,
  findInTemplate: ({ template, home }) =>
    template.index.calls.flatMap(({ node }) => {
      const alias = legacyAlias(node);
      if (!alias) return [];
      const [name, value] = [template.span(alias.name), template.span(alias.value)];
      const isEach = name.start < value.start;
      const deprecation = isEach ? IDS.each : IDS.with;
      const at = template.span(node.path).start;
      const local = template.source(alias.name);
      if (
        node.type !== 'BlockStatement' ||
        node.program.blockParams.length > 0 ||
        !/^(?!this$)[\w$-]+$/.test(local)
      ) {
        return {
          ...manual(at, 'unusual-form', `\`${local}\` cannot become a block param here.`),
          deprecation,
        };
      }
      const edits = [
        remove(
          isEach ? { start: name.start, end: value.start } : { start: value.end, end: name.end },
        ),
        insert(argumentsEnd(template, node), ` as |${local}|`),
      ];
      const usage =
        needsNewerEmber(home, 'as |name|', at, 'A block param') ??
        fixed(at, `→ \`as |${local}|\``, edits);
      return { ...usage, deprecation };
    }),
});
