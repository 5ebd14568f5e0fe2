// `{{#with x as |y|}}` → `{{#let x as |y|}}{{#if y}}`, which keeps the test and the `{{else}}`.
import type { ASTv1 } from '@glimmer/syntax';
import { insert, replace, type Edit, type Span } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import { isLeaked } from '../../src/ember/templates/fallback.js';
import { maySwitchContext } from '../../src/ember/v1/detection.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { indentAt, lineEndAt, startsLine } from '../../src/syntax/lines.js';
import { closingTag, openingTag } from '../../src/syntax/template/spans.js';
import { plainName, type Call, type Scope } from '../../src/syntax/template/template-index.js';
import type { Template } from '../../src/syntax/template/template.js';

const reasons = {
  'unusual-form':
    'This is not {{#with value as |name|}}, or a block param hides let or if. Write the {{#let}} and {{#if}} yourself.',
  'else-shadowed':
    'The {{else}} branch reads a name that {{#let}} would hide. Rename the block param, and run again.',
  ...EMBER_TOO_OLD,
};

/** In the new `{{#if}}`, Ember would not read the block param of such a name. */
const NO_VARIABLE = /^(hasBlock(Params)?|true|false|null|undefined)$/;

export default templateTransform({
  name: 'with-to-let',
  summary: '{{#with x as |y|}} → {{#let x as |y|}}{{#if y}}',
  deprecations: ['ember-glimmer.with-syntax'],
  isDefault: true,
  reasons,
  trigger: /(#|else\s|\^)\s*with\s/,
  findInTemplate: (context) =>
    context.template.index.calls.flatMap((call) => {
      const { node, name } = call;
      if (name !== 'with' || node.type !== 'BlockStatement') return [];
      // A block that switches context is listed with its own deprecation.
      return maySwitchContext(node, context.home) ? [] : judge(call, node, context);
    }),
});

function judge(
  { scope }: Call,
  node: ASTv1.BlockStatement,
  context: TemplateContext,
): Usage<keyof typeof reasons> {
  const { template, home } = context;
  const at = template.span(node.path).start;
  const [name, ...moreNames] = node.program.blockParams;
  const close = sharedClosingTag(template, node);
  const isHidden =
    ['if', 'let'].some((keyword) => scope.binds(keyword) || keyword === name) ||
    NO_VARIABLE.test(name ?? '');
  if (
    !close ||
    isHidden ||
    node.params.length !== 1 ||
    node.hash.pairs.length > 0 ||
    moreNames.length > 0
  ) {
    return manual(at, 'unusual-form', 'This `with` has an unusual form.');
  }
  const rename = (keyword: string): Edit[] =>
    [template.span(node.path), closingTag(template, node)?.name].flatMap((span) =>
      span ? replace(span, keyword) : [],
    );
  if (name === undefined) return fixed(at, '`with` → `if`', rename('if'));
  const tooOld = needsNewerEmber(home, '{{#let}}', at, '`{{#let}}`');
  if (tooOld) return tooOld;
  if (!node.inverse && isAlwaysTruthy(node.params[0], scope))
    return fixed(at, '`with` → `let`', rename('let'));
  if (elseReads(template, node, name) && !isLeaked(name, { ...scope, leaked: [name] }, home)) {
    return manual(at, 'else-shadowed', `The \`{{else}}\` reads another \`${name}\`.`);
  }
  const open = openingTag(template, node);
  const { text } = template;
  const openIf = `{{#if ${name}${text.startsWith('~', open.end - 3) ? '~' : ''}}}`;
  const closeIf = `{{${text.startsWith('~', close.start + 2) ? '~' : ''}/if}}`;
  return fixed(at, '`with` → `let` and `if`', [
    ...rename('let'),
    insert(open.end, separator(text, open) + openIf),
    insert(close.start, closeIf + separator(text, close)),
  ]);
}

/** Handlebars drops a line that holds only a block tag, so such a tag's twin gets its own line. */
function separator(text: string, { start, end }: Span): string {
  const isAlone = startsLine(text, start) && /^[ \t]*([\r\n]|$)/.test(text.slice(end));
  return isAlone ? lineEndAt(text, end) + indentAt(text, start) : '';
}

/** A block's closing tag; for `{{else with …}}`, the one that ends its chain. */
function sharedClosingTag(template: Template, block: ASTv1.BlockStatement): Span | undefined {
  const own = closingTag(template, block);
  if (own) return own.tag;
  const parent = template.index.calls.find(
    ({ node }) => node.type === 'BlockStatement' && node.inverse?.body[0] === block,
  )?.node;
  return parent?.type === 'BlockStatement' ? sharedClosingTag(template, parent) : undefined;
}

function isAlwaysTruthy(value: ASTv1.Expression | undefined, scope: Scope): boolean {
  if (value?.type === 'StringLiteral') return value.value !== '';
  if (value?.type !== 'SubExpression') return false;
  const helper = plainName(value.path);
  if (scope.binds(helper ?? '')) return false;
  const [first] = value.params;
  return (
    helper === 'hash' ||
    (helper === 'component' && first?.type === 'StringLiteral' && first.value !== '')
  );
}

function elseReads(template: Template, { inverse }: ASTv1.BlockStatement, name: string): boolean {
  const [first] = inverse?.body ?? [];
  const last = inverse?.body.at(-1);
  if (!first || !last) return false;
  const [{ start }, { end }] = [template.span(first), template.span(last)];
  const { references, elements } = template.index;
  return [
    ...references.filter(({ head }) => head === name).map(({ path }) => path),
    ...elements.map(({ node }) => node).filter(({ tag }) => tag.split('.')[0] === name),
  ].some((node) => template.span(node).start >= start && template.span(node).start < end);
}
