// `<a {{bind-attr href=url class=":btn isOn:on"}}>` → bound attributes, merged with static ones.
import type { ASTv1 } from '@glimmer/syntax';
import { insert, replace, type Edit } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import { registryOf } from '../../src/ember/project/registry.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import {
  MICROSYNTAX_REASONS,
  readMicrosyntax,
} from '../../src/ember/templates/class-microsyntax.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { isPlainPath } from '../../src/syntax/template/path-edits.js';
import { withLeadingSpace } from '../../src/syntax/template/spans.js';
import type { Call } from '../../src/syntax/template/template-index.js';

const reasons = {
  ...MICROSYNTAX_REASONS,
  'attribute-clash':
    'The element sets this attribute twice. Decide which value to keep, and write it as one attribute.',
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons>;

export const BIND_ATTR = /\{\{\s*bind(-a|A)ttr/;

export default templateTransform({
  name: 'bind-attr',
  summary: '<a {{bind-attr href=url}}> → <a href={{url}}>',
  deprecations: [`${EMBER_1}bind-attr`],
  isDefault: true,
  reasons,
  trigger: BIND_ATTR,
  findInTemplate: (context) => bindAttrCalls(context).map((call) => judgeBindAttr(call, context)),
});

export function bindAttrCalls({ template }: TemplateContext): Call[] {
  return template.index.calls.filter(({ name }) => name === 'bind-attr' || name === 'bindAttr');
}

/** `helper` takes the bare class bindings that have no other exact form. */
export function judgeBindAttr(
  { node, place, element, scope }: Call,
  context: TemplateContext,
  helper?: string,
): Found {
  const { template, home } = context;
  const at = template.span(node.path).start;
  if (place !== 'modifier' || !element || node.params.length > 0) {
    return manual(
      at,
      'unusual-binding',
      'This `bind-attr` does not just name attributes of an element.',
    );
  }
  const attributes: string[] = [];
  const edits: Edit[] = [];
  for (const pair of node.hash.pairs) {
    const { key, value } = pair;
    const text =
      value.type === 'StringLiteral'
        ? value.value
        : value.type === 'PathExpression'
          ? template.source(value)
          : '';
    const existing = element.attributes.find(
      ({ name }) => name.toLowerCase() === key.toLowerCase(),
    );
    const quote = existing ? template.source(existing.value).charAt(0) : '"';
    if (isBoundTwice(element, pair) || (existing && (key !== 'class' || !/['"]/.test(quote)))) {
      return manual(at, 'attribute-clash', `\`${key}\` is set twice.`);
    }
    const space = template.text.slice(
      withLeadingSpace(template, pair).start,
      template.span(pair).start,
    );
    if (key !== 'class') {
      // As a whole mustache, a helper would win over the property.
      if (!isPlainPath(text) || registryOf(home).isHelper(text))
        return manual(at, 'unusual-binding', `\`${key}\` is not bound to a plain path.`);
      attributes.push(`${space}${key}={{${text}}}`);
      continue;
    }
    const read = readMicrosyntax(text || template.source(value), scope, context, {
      quote: quote === '"' ? "'" : '"',
      spellPath: String,
      helper,
    });
    if ('reason' in read)
      return manual(
        at,
        read.reason,
        `\`${read.item}\` cannot be turned into a class with certainty.`,
      );
    const classes = read.parts
      .map((part) => ('text' in part ? part.text : `{{${'call' in part ? part.call : part.path}}}`))
      .join(' ');
    if (!existing) attributes.push(`${space}class="${classes}"`);
    else
      edits.push(
        insert(
          template.span(existing.value).end - 1,
          template.source(existing.value).length > 2 ? ` ${classes}` : classes,
        ),
      );
  }
  const span = template.span(node);
  const pad = (neighbour: number, pattern: RegExp): string =>
    pattern.test(template.text.charAt(neighbour)) ? '' : ' ';
  const result = attributes.join('').trimStart();
  // An unquoted value must be followed by a space or `>`.
  edits.push(
    result
      ? replace(span, pad(span.start - 1, /\s/) + result + pad(span.end, /[\s>]/))
      : replace(withLeadingSpace(template, node), pad(span.end, /[\s>]/)),
  );
  return (
    needsNewerEmber(home, 'name={{value}}', at, 'A bound attribute') ??
    fixed(at, '`bind-attr` → bound attributes', edits)
  );
}

function isBoundTwice({ modifiers }: ASTv1.ElementNode, pair: ASTv1.HashPair): boolean {
  return modifiers
    .filter(({ path }) => path.type === 'PathExpression' && /^bind(-a|A)ttr$/.test(path.original))
    .some(({ hash }) => hash.pairs.some((other) => other !== pair && other.key === pair.key));
}
