// `classBinding="isOn:on:off :wide"` on a curly invocation → `class=` built with `if` and `concat`.
import type { ASTv1 } from '@glimmer/syntax';
import { remove, replace } from '../../src/core/edits.js';
import { fixed, kept, manual, type Usage } from '../../src/core/usage.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import { argumentObstacle, classesRendering } from '../../src/ember/templates/arguments.js';
import { TAGS } from '../../src/ember/templates/built-in-arguments.js';
import { SYNTAX_SINCE } from '../../src/ember/templates/built-ins.js';
import {
  MICROSYNTAX_REASONS,
  readMicrosyntax,
  type ClassPart,
} from '../../src/ember/templates/class-microsyntax.js';
import { isLeaked, propertyMeaning } from '../../src/ember/templates/fallback.js';
import { isGivenRenewed } from '../../src/ember/templates/given-values.js';
import { ignoredArgument } from '../../src/ember/templates/ignored-arguments.js';
import { isEmber1 } from '../../src/ember/v1/detection.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { quoteIn, withLeadingSpace } from '../../src/syntax/template/spans.js';
import { findPair, type Call, type Scope } from '../../src/syntax/template/template-index.js';

const reasons = {
  ...MICROSYNTAX_REASONS,
  'no-effect':
    'Ember makes no class from a binding in this position, so a rewrite would add one. Remove it, or write the class that was meant.',
  'own-binding':
    'Here it is an ordinary argument, which Ember does not deprecate. A classic component binds it to its own properties, not to those of the caller, and any other ignores it. For a class from the caller, use class.',
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons>;

const KEY = /^@?class(Binding|NameBindings)$/;

export default templateTransform({
  name: 'class-bindings',
  summary: 'classBinding="isOn:on" → class=(if this.isOn "on")',
  deprecations: ['class-binding-and-class-name-bindings-in-templates'],
  isDefault: true,
  reasons,
  trigger: /class(Name)?Binding/,
  findInTemplate(context) {
    const { template } = context;
    const inCalls = template.index.calls.flatMap((call) =>
      call.node.hash.pairs
        .filter(({ key }) => KEY.test(key))
        .map((pair) => judge(call, pair, context)),
    );
    const inTags = template.index.elements.flatMap(({ node: { tag, attributes } }) =>
      attributes
        .filter(({ name }) => name.startsWith('@') && KEY.test(name))
        .map((node) => {
          const isBuiltIn = [...TAGS.values()].some((each) => each === tag);
          return judgeArgument(node.name, template.span(node).start, isBuiltIn);
        }),
    );
    return [...inCalls, ...inTags];
  },
});

/** Outside a curly invocation Ember's compiler leaves the binding alone, and the component gets it. */
function judgeArgument(key: string, at: number, isBuiltIn: boolean): Found {
  if (key.endsWith('classBinding'))
    return manual(at, 'no-effect', `\`${key}\` is not on a curly invocation.`);
  return isBuiltIn
    ? manual(at, 'own-binding', `From Ember 4, a built-in component ignores \`${key}\`.`)
    : kept(at, 'own-binding', `\`${key}\` goes to the component as it is.`);
}

function judge(
  { node, place, scope }: Call,
  pair: ASTv1.HashPair,
  context: TemplateContext,
): Found {
  const { template, home } = context;
  const at = template.span(pair).start;
  if (place === 'argument') {
    const [target] = node.params;
    return judgeArgument(pair.key, at, target?.type === 'StringLiteral' && TAGS.has(target.value));
  }
  if (place !== 'content' && place !== 'block')
    return manual(at, 'no-effect', `\`${pair.key}\` is not on a curly invocation.`);
  if (pair.value.type !== 'StringLiteral')
    return manual(at, 'no-effect', `\`${pair.key}\` has a dynamic value.`);
  // Given two, Ember's own rewrite removes the wrong argument.
  if (node.hash.pairs.filter(({ key }) => KEY.test(key)).length > 1) {
    return manual(at, 'unusual-binding', 'The invocation has two class bindings.');
  }
  const quote = quoteIn(template, pair);
  const read = readMicrosyntax(pair.value.value, scope, context, {
    quote,
    spellPath: (path) => qualified(path, scope, context),
  });
  if ('reason' in read)
    return manual(
      at,
      read.reason,
      `\`${read.item}\` cannot be turned into a class with certainty.`,
    );

  const existing = findPair(node, 'class');
  const value = classValue(
    existing ? [existingPart(existing.value, quote, context), ...read.parts] : read.parts,
    quote,
  );
  const edits = existing
    ? [replace(template.span(existing.value), value), remove(withLeadingSpace(template, pair))]
    : [replace(template.span(pair), `class=${value}`)];
  const helper = value.startsWith('(concat') ? '(concat)' : '(if)';
  return (
    needsNewerEmber(home, helper, at, `\`${helper}\``) ?? fixed(at, `→ \`class=${value}\``, edits)
  );
}

function existingPart(
  value: ASTv1.Expression,
  quote: string,
  { template }: TemplateContext,
): ClassPart {
  const isPlain =
    value.type === 'StringLiteral' && !value.value.includes(quote) && !value.value.includes('\\');
  return isPlain ? { text: template.source(value).slice(1, -1) } : { path: template.source(value) };
}

function classValue(parts: ClassPart[], quote: string): string {
  const items: string[] = [];
  let text = '';
  parts.forEach((part, index) => {
    text += index > 0 ? ' ' : '';
    if ('text' in part) return void (text += part.text);
    if (text) items.push(quote + text + quote);
    items.push('call' in part ? `(${part.call})` : part.path);
    text = '';
  });
  if (text || items.length === 0) items.push(quote + text + quote);
  return items.length === 1 ? items.join('') : `(concat ${items.join(' ')})`;
}

/** A path that needs more thought stays bare, for `no-implicit-this` to list. */
function qualified(path: string, scope: Scope, context: TemplateContext): string {
  const [head = ''] = path.split('.');
  const { home } = context;
  if (
    /^(@|(this|attrs|hasBlock|hasBlockParams)$)/.test(head) ||
    scope.binds(head) ||
    isLeaked(head, scope, home)
  )
    return path;
  if (isEmber1(home) || propertyMeaning(head, scope, context) !== 'property') return path;
  const owner = context.owner();
  if (owner.kind !== 'classless') return `this.${path}`;
  const isArgument =
    !owner.mayOverride &&
    !argumentObstacle(head, context) &&
    !ignoredArgument(head, context) &&
    // The component that gets the class may notice an extra update.
    !isGivenRenewed(head, classesRendering(context).classes);
  return isArgument && home.targetVersion.atLeast(SYNTAX_SINCE['@name']) ? `@${path}` : path;
}
