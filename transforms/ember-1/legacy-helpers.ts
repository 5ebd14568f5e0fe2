// Drops `key="@guid"` and `key="@item"`, nests block and multi-argument `unbound`, and writes the
// name in `{{render "a/b"}}` with dots.
import { insert, remove, replace } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import { registryOf } from '../../src/ember/project/registry.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import { mayBeEmber1 } from '../../src/ember/v1/detection.js';
import { legacyAlias } from '../../src/syntax/template/legacy-blocks.js';
import { argumentsEnd, closingTag, withLeadingSpace } from '../../src/syntax/template/spans.js';
import { findPair, plainName, type CallNode } from '../../src/syntax/template/template-index.js';

const reasons = {
  'unusual-form':
    'This unbound does not start with a helper whose inputs can be wrapped. Put (unbound …) around each input yourself.',
};
type Found = Usage<keyof typeof reasons> | undefined;

const RULES = new Map<
  string | undefined,
  [string, (node: CallNode, context: TemplateContext) => Found]
>([
  ['each', [`${EMBER_1}using-code-guid-code-and-code-item-code-as-key-in-code-each-code`, dropKey]],
  ['unbound', [`${EMBER_1}block-and-multi-argument-unbound-helper`, nestUnbound]],
  [
    'render',
    [`${EMBER_1}using-code-code-for-namespace-in-the-code-render-code-helper`, dotRenderName],
  ],
]);

export default templateTransform({
  name: 'legacy-helpers',
  summary: 'old forms of unbound, render and the key of each',
  deprecations: [...RULES.values()].map(([id]) => id),
  isDefault: true,
  reasons,
  trigger: /['"]@(guid|item)['"]|unbound\s|render\s+['"]/,
  suits: (_path, home) => mayBeEmber1(home),
  findInTemplate: (context) =>
    context.template.index.calls.flatMap(({ name, node }) => {
      const [deprecation, rule] = RULES.get(name) ?? [];
      const usage = rule?.(node, context);
      return usage ? { ...usage, deprecation } : [];
    }),
});

function dropKey(node: CallNode, { template }: TemplateContext): Found {
  const pair = findPair(node, 'key');
  if (pair?.value.type !== 'StringLiteral' || !/^@(guid|item)$/.test(pair.value.value))
    return undefined;
  return fixed(template.span(pair).start, 'The default key does the same.', [
    remove(withLeadingSpace(template, pair)),
  ]);
}

function nestUnbound(node: CallNode, { template }: TemplateContext): Found {
  const [helper, input] = node.params;
  const isBlock = node.type === 'BlockStatement';
  if (!helper || (!input && !isBlock)) return undefined;
  const at = template.span(node.path).start;
  const { start } = template.span(helper);
  const name = plainName(helper) ?? '';
  const value = legacyAlias(node)?.value ?? (node.params.length === 2 ? input : undefined);
  if (name && !isBlock) {
    return fixed(at, `→ \`unbound (${name} …)\``, [
      insert(start, '('),
      insert(argumentsEnd(template, node), ')'),
    ]);
  }
  const closing = isBlock ? closingTag(template, node) : undefined;
  if (!value || !closing || !/^(if|unless|each|with)$/.test(name))
    return manual(at, 'unusual-form', 'This `unbound` cannot be nested.');
  return fixed(at, `→ \`${name} (unbound …)\``, [
    remove({ start: at, end: start }),
    insert(template.span(value).start, '(unbound '),
    insert(template.span(value).end, ')'),
    replace(closing.name, name),
  ]);
}

function dotRenderName({ params: [name] }: CallNode, { template, home }: TemplateContext): Found {
  if (
    name?.type !== 'StringLiteral' ||
    !name.value.includes('/') ||
    registryOf(home).isHelper('render') ||
    registryOf(home).isComponent('render')
  )
    return undefined;
  const span = template.span(name);
  return fixed(span.start, `→ \`${name.value.replaceAll('/', '.')}\``, [
    replace(span, template.source(name).replaceAll('/', '.')),
  ]);
}
