// `hasBlock` and `hasBlockParams` → `has-block` and `has-block-params`, called where Ember needs
// a call. Leaves `this.hasBlock`, which is an ordinary property.
import { replace } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import { SYNTAX_SINCE } from '../../src/ember/templates/built-ins.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import type { Reference } from '../../src/syntax/template/template-index.js';

const KEYWORDS = new Map([
  ['hasBlock', 'has-block'],
  ['hasBlockParams', 'has-block-params'],
]);

const reasons = {
  'shadowed-keyword':
    'A block param has the name of the keyword. Ember 3 reads the keyword and Ember 4 the block param: rename the block param.',
  'not-a-value':
    'The keyword cannot be used as a block or a modifier. Use it as the condition of an {{#if}}.',
  ...EMBER_TOO_OLD,
};

export default templateTransform({
  name: 'has-block',
  summary: 'hasBlock → (has-block), hasBlockParams → (has-block-params)',
  deprecations: ['has-block-and-has-block-params'],
  isDefault: true,
  reasons,
  trigger: /hasBlock/,
  findInTemplate: (context) =>
    context.template.index.references.flatMap((reference) => {
      const keyword = KEYWORDS.get(reference.path.original);
      return (keyword && judge(reference, keyword, context)) || [];
    }),
});

function judge(
  reference: Reference,
  keyword: string,
  context: TemplateContext,
): Usage<keyof typeof reasons> | undefined {
  const { head, isFree, role, call, path } = reference;
  const span = context.template.span(path);
  // Strict mode and Ember 4 have no such keyword, so there a bound name is just that.
  if (!isFree && (context.isStrict || context.home.sourceVersion.atLeast('4.0'))) return undefined;
  if (!isFree || call.scope.binds(keyword)) {
    return manual(
      span.start,
      'shadowed-keyword',
      `\`${isFree ? keyword : head}\` is also a block param here.`,
    );
  }
  if (role !== 'argument' && (call.place === 'block' || call.place === 'modifier')) {
    return manual(span.start, 'not-a-value', `\`${head}\` is used as a ${call.place}.`);
  }
  const text = spell(keyword, reference, context);
  return (
    needsNewerEmber(context.home, '(has-block)', span.start, `\`${keyword}\``) ??
    fixed(span.start, `\`${head}\` → \`${text}\``, [replace(span, text)])
  );
}

function spell(keyword: string, { role, call }: Reference, { home }: TemplateContext): string {
  if (role === 'argument') return `(${keyword})`;
  if (role === 'callee' || call.place !== 'named-argument') return keyword;
  // Ember 5 refuses `@a={{has-block-params}}`. Naming the block makes it a call on every version.
  return home.targetVersion.atLeast(SYNTAX_SINCE['{{(helper)}}'])
    ? `(${keyword})`
    : `${keyword} "default"`;
}
