// `{{link-to}}`, `{{input}}` and `{{textarea}}` → their tags, with HTML attributes as attributes.
// An invocation with an argument that has no exact equivalent is left whole.
import type { ASTv1 } from '@glimmer/syntax';
import { insert, remove, replace, type Edit } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { registryOf } from '../../src/ember/project/registry.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import {
  htmlAttributesOf,
  judgeAddonArgument,
  judgeHtmlAttribute,
  mayBeAddonSyntax,
  unwrapEdits,
} from '../../src/ember/templates/addon-syntax.js';
import {
  labelContent,
  tagEdits,
  valueEdits,
  type Invocation,
} from '../../src/ember/templates/angle-brackets.js';
import {
  ARGUMENT_REASONS,
  IDS,
  judgeArgument,
  TAGS,
  type Tag,
  type Verdict,
} from '../../src/ember/templates/built-in-arguments.js';
import { isTestSelector } from '../../src/ember/templates/fallback.js';
import {
  judgeForwarded,
  judgeOverruled,
  OVERRULED_REASONS,
} from '../../src/ember/templates/overruled-attributes.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { isChained, withLeadingSpace } from '../../src/syntax/template/spans.js';
import {
  plainName,
  type Call,
  type Element,
  type Scope,
} from '../../src/syntax/template/template-index.js';

const reasons = {
  ...ARGUMENT_REASONS,
  ...OVERRULED_REASONS,
  'unusual-form': 'This invocation has no exact form as a tag. Write the tag yourself.',
  overridden:
    'The app has its own component of this name, which may read these arguments. Check it, then write the tag yourself.',
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons>;

export default templateTransform({
  name: 'built-in-components',
  summary: '{{link-to}}, {{input}} and {{textarea}} → <LinkTo>, <Input> and <Textarea>',
  deprecations: Object.values(IDS),
  isDefault: true,
  reasons,
  trigger:
    /link-to|(\{\{~?#?\s*|component\s+['"])(input|textarea)|<(LinkTo|Input|Textarea)\b|<[A-Z][^<]*\s(type|value|checked|href)\b/,
  findInTemplate: (context) => [
    ...(context.isStrict ? [] : context.template.index.calls).flatMap((call) =>
      judgeCall(call, context),
    ),
    ...context.template.index.elements.flatMap((element) => judgeElement(element, context)),
  ],
});

function judgeCall(call: Call, context: TemplateContext): Found[] {
  const { node, place, scope } = call;
  const { template, home } = context;
  const [first] = node.params;
  const isCurried = call.name === 'component' && first?.type === 'StringLiteral';
  const name = (isCurried ? first.value : call.name) ?? '';
  const tag = TAGS.get(name);
  if (!tag || (!isCurried && place !== 'content' && place !== 'block')) return [];

  const isSelector = (param: ASTv1.Expression): boolean =>
    isTestSelector(plainName(param) ?? '', home);
  const html = htmlAttributesOf(call, home);
  const params = node.params
    .slice(isCurried ? 1 : 0)
    .filter((param) => !isSelector(param) && param !== html);
  const verdicts = [
    ...(html?.hash.pairs ?? []).map((pair) => ({
      pair,
      ...judgeHtmlAttribute(tag, pair, context),
    })),
    ...node.hash.pairs.map((pair) => ({
      pair,
      ...(judgeAddonArgument(pair.key, home) ?? judgeArgument(tag, pair.key, pair.value, context)),
    })),
  ];
  const ids = new Set([
    ...(params.length > 0 ? [IDS.positional] : []),
    ...verdicts.flatMap(({ deprecation }) => deprecation ?? []),
  ]);
  const at = template.span(node.path).start;
  const forEachId = (usage: Found): Found[] =>
    [...ids].map((deprecation, index) => ({
      ...usage,
      deprecation,
      edits: index === 0 ? usage.edits : undefined,
    }));

  const blocked = verdicts.flatMap((verdict) => ('reason' in verdict ? verdict : []));
  const named = verdicts.flatMap((verdict) => ('name' in verdict ? verdict : []));
  const keys = blocked.map(({ pair }) => `\`${pair.key}\``).join(', ');
  const foreign = params
    .slice(place === 'content' && !isCurried ? 1 : 0)
    .find((param) => mayBeAddonSyntax(param, call, home));
  const obstacle =
    needsNewerEmber(home, '<LinkTo>', at, `\`<${tag}>\``) ??
    overridden(name, at, context) ??
    (foreign &&
      manual(at, 'addon-syntax', `\`${template.source(foreign)}\` calls no known helper.`)) ??
    (blocked[0] &&
      manual(at, blocked[0].reason, `\`${name}\` has no exact equivalent for ${keys}.`));
  if (obstacle) return forEachId(obstacle);
  const isStatement = node.type === 'MustacheStatement' || node.type === 'BlockStatement';
  if (
    !isStatement ||
    isCurried ||
    scope.binds(tag) ||
    hasUnusualShape(node, tag, params, named, context)
  ) {
    return forEachId(
      manual(at, 'unusual-form', `This \`${name}\` cannot become \`<${tag}>\` as it is.`),
    );
  }

  const label = node.type === 'MustacheStatement' ? params.shift() : undefined;
  const isTrusted = node.type === 'MustacheStatement' && node.trusting;
  const edits = [
    ...tagEdits(context, node, tag, label && labelContent(context, label, isTrusted)),
    ...(label ? [remove(withLeadingSpace(template, label))] : []),
    ...routeEdits(params, scope, context),
    ...(html ? unwrapEdits(html, context) : []),
    ...named.flatMap(({ pair, name, isAction }) => {
      const value = template.span(pair.value);
      const key = replace({ start: template.span(pair).start, end: value.start }, `${name}=`);
      return [
        key,
        ...(isAction
          ? [insert(value.start, '{{action '), insert(value.end, '}}')]
          : valueEdits(context, name, pair.value, scope)),
      ];
    }),
  ];
  if (ids.size === 0) ids.add('built-in-components');
  return forEachId(fixed(at, `\`${name}\` → \`<${tag}>\``, edits));
}

function overridden(name: string, at: number, { home }: TemplateContext): Found | undefined {
  const isOwn =
    registryOf(home).resolveOwn('component', name) ??
    registryOf(home).resolveOwn('component-template', name);
  return isOwn ? manual(at, 'overridden', `\`${name}\` is the app's own component.`) : undefined;
}

function hasUnusualShape(
  node: Invocation,
  tag: Tag,
  params: ASTv1.Expression[],
  named: { name: string }[],
  { template }: TemplateContext,
): boolean {
  const names = named.map(({ name }) => name);
  if (new Set(names).size < names.length) return true;
  if (tag !== 'LinkTo') return node.type === 'BlockStatement' || params.length > 0;
  if (node.type === 'BlockStatement' && (node.inverse || isChained(template, node))) return true;
  const targets = params.slice(node.type === 'BlockStatement' ? 0 : 1);
  const hasNamedTarget = names.some((name) => /^@(route|models?|query)$/.test(name));
  const isLabelless = node.type === 'MustacheStatement' && params.length === 0;
  const isSplit = targets.some(
    (param, index) =>
      index > 0 && node.params[node.params.indexOf(param) - 1] !== targets[index - 1],
  );
  return (
    isLabelless ||
    isSplit ||
    targets.length > 0 === hasNamedTarget ||
    targets.slice(0, -1).some(isQueryParams)
  );
}

function isQueryParams(node: ASTv1.Expression | undefined): node is ASTv1.SubExpression {
  return node?.type === 'SubExpression' && plainName(node.path) === 'query-params';
}

/** Names the route, the models and the query where they stand. */
function routeEdits(params: ASTv1.Expression[], scope: Scope, context: TemplateContext): Edit[] {
  const { template } = context;
  const named = (name: string, value: ASTv1.Expression): Edit[] => [
    insert(template.span(value).start, `${name}=`),
    ...valueEdits(context, name, value, scope),
  ];
  const last = params.at(-1);
  const query = isQueryParams(last) ? last : undefined;
  const [route, model, ...more] = query ? params.slice(0, -1) : params;
  const lastModel = more.at(-1);
  const edits = route ? named('@route', route) : [];
  if (model && lastModel) {
    edits.push(
      insert(template.span(model).start, '@models={{array '),
      insert(template.span(lastModel).end, '}}'),
    );
  } else if (model) edits.push(...named('@model', model));
  if (query) edits.push(...named('@query', query), replace(template.span(query.path), 'hash'));
  return edits;
}

function judgeElement(element: Element, context: TemplateContext): Found[] {
  const { node, scope } = element;
  const { template, file, isStrict } = context;
  const imported = isStrict ? file.script().imports.get(node.tag) : undefined;
  const isEmbers = imported
    ? /^@ember\/(component|routing)$/.test(imported.source)
    : !scope.binds(node.tag);
  const [name, tag] = [...TAGS].find(([, each]) => each === (imported?.name ?? node.tag)) ?? [];
  if (!name || !tag || !isEmbers) return judgeForwarded(element, context);
  const names = node.attributes.map((attribute) => attribute.name);
  // The app's own component of this name decides for itself which attributes win.
  const overruled =
    !imported && overridden(name, 0, context) ? [] : judgeOverruled(element, tag, context);
  const inArguments = node.attributes.flatMap((attribute): Found[] => {
    if (!attribute.name.startsWith('@') || /^@class(Binding|NameBindings)$/.test(attribute.name))
      return [];
    const { value } = attribute;
    const literal =
      value.type === 'MustacheStatement'
        ? value.path
        : value.type === 'TextNode'
          ? value
          : undefined;
    const verdict = judgeArgument(tag, attribute.name.slice(1), literal, context);
    const { deprecation } = verdict;
    const at = template.span(attribute).start;
    return deprecation
      ? [
          {
            ...(overridden(name, at, context) ??
              judgeAttribute(attribute, verdict, names, context)),
            deprecation,
          },
        ]
      : [];
  });
  return [...overruled, ...inArguments];
}

function judgeAttribute(
  attribute: ASTv1.AttrNode,
  verdict: Verdict,
  names: string[],
  { template }: TemplateContext,
): Found {
  const { name, value } = attribute;
  const at = template.span(attribute).start;
  if ('reason' in verdict)
    return manual(at, verdict.reason, `\`${name}\` has no exact equivalent.`);
  if (verdict.isAction) {
    const action = template
      .source(value)
      .replace(/^\{\{\s*|\s*\}\}$/g, '')
      .replace(/^[\w-]+$/, '"$&"');
    return fixed(at, `\`${name}\` → a closure action`, [
      replace(template.span(value), `{{action ${action}}}`),
    ]);
  }
  // The caller's `...attributes` beat an argument wherever they stood, but only attributes before them.
  const isAfterSplat =
    verdict.name !== 'class' && names.slice(0, names.indexOf(name)).includes('...attributes');
  if (isAfterSplat || names.includes(verdict.name)) {
    return manual(
      at,
      'unusual-form',
      `\`${name}\` would not mean the same as \`${verdict.name}\`.`,
    );
  }
  names.push(verdict.name);
  return fixed(at, `\`${name}\` → \`${verdict.name}\``, [
    replace({ start: at, end: at + name.length }, verdict.name),
  ]);
}
