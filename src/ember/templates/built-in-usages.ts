// Judges each invocation of a built-in component, in curly braces or as a tag.
// An invocation with an argument that has no exact equivalent is left whole.
import type { ASTv1 } from '@glimmer/syntax';
import { insert, remove, replace, type Edit } from '../../core/edits.js';
import { fixed, manual, type Usage } from '../../core/usage.js';
import { registryOf } from '../project/registry.js';
import { type TemplateContext } from '../template-transform.js';
import {
  htmlAttributesOf,
  judgeAddonArgument,
  judgeHtmlAttribute,
  mayBeAddonSyntax,
  unwrapEdits,
} from './addon-syntax.js';
import { labelContent, tagEdits, valueEdits, type Invocation } from './angle-brackets.js';
import {
  ARGUMENT_REASONS,
  IDS,
  judgeArgument,
  TAGS,
  type Tag,
  type Verdict,
} from './built-in-arguments.js';
import { judgeLinkArgument, LINK_ELEMENT } from './built-in-links.js';
import { judgeListener, type BuiltIn } from './built-in-listeners.js';
import { literalName } from '../send-action/values.js';
import { isTestSelector } from './fallback.js';
import { judgeForwarded, judgeOverruled, OVERRULED_REASONS } from './overruled-attributes.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../version-gate.js';
import { isChained, withLeadingSpace } from '../../syntax/template/spans.js';
import {
  plainName,
  type Call,
  type Element,
  type Scope,
} from '../../syntax/template/template-index.js';

export const reasons = {
  ...ARGUMENT_REASONS,
  ...OVERRULED_REASONS,
  'unusual-form': 'This invocation has no exact form as a tag. Write the tag yourself.',
  overridden:
    'The app has its own component of this name, which may read these arguments. Check it, then write the tag yourself.',
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons>;

type Context = TemplateContext & { mayAddFiles?: boolean };

export function judgeBuiltIns(context: Context): Found[] {
  const { calls, elements } = context.template.index;
  return [
    ...(context.isStrict ? [] : calls).flatMap((call) => judgeCall(call, context)),
    ...elements.flatMap((element) => judgeElement(element, context)),
  ];
}

/** The verdict on an argument whose rewrite depends on the others. */
function judgeAmong(
  builtIn: BuiltIn,
  key: string,
  route: string | undefined,
  context: Context,
): Verdict | undefined {
  const ofLink = context.mayAddFiles ? judgeLinkArgument(builtIn, key, route, context) : undefined;
  return ofLink ?? judgeListener(builtIn, key, context);
}

function judgeCall(call: Call, context: Context): Found[] {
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
  const builtIn = {
    tag,
    scope,
    named: new Map(node.hash.pairs.map(({ key, value }) => [key, value])),
  };
  const route = params.some(isQueryParams)
    ? undefined
    : literalName(builtIn.named.get('route') ?? params[node.type === 'BlockStatement' ? 0 : 1]);
  const verdicts = [
    ...(html?.hash.pairs ?? []).map((pair) => ({
      pair,
      ...judgeHtmlAttribute(tag, pair, context),
    })),
    ...node.hash.pairs.map((pair) => ({
      pair,
      ...(judgeAddonArgument(pair.key, home) ??
        judgeAmong(builtIn, pair.key, route, context) ??
        judgeArgument(tag, pair.key, pair.value, context)),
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
  const written = named.some(({ name }) => name === '@tagName') ? LINK_ELEMENT : tag;
  const edits = [
    ...tagEdits(context, node, written, label && labelContent(context, label, isTrusted)),
    ...(label ? [remove(withLeadingSpace(template, label))] : []),
    ...routeEdits(params, scope, context),
    ...(html ? unwrapEdits(html, context) : []),
    ...named.flatMap(({ pair, name, action, modifier }) => {
      if (modifier) return [replace(template.span(pair), modifier)];
      const value = template.span(pair.value);
      const key = replace({ start: template.span(pair).start, end: value.start }, `${name}=`);
      return [
        key,
        ...(action
          ? [insert(value.start, `{{${action} `), insert(value.end, '}}')]
          : valueEdits(context, name, pair.value, scope)),
      ];
    }),
  ];
  if (ids.size === 0) ids.add('built-in-components');
  const usage = fixed(at, `\`${name}\` → \`<${written}>\``, edits);
  const needs = named.flatMap((verdict) => (verdict.needs ? [verdict.needs] : []));
  return forEachId(needs.length > 0 ? { ...usage, fileEdits: needs.flat(), group: usage } : usage);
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

function judgeElement(element: Element, context: Context): Found[] {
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
  const given = node.attributes.filter(
    (each) => each.name.startsWith('@') || each.name === 'target',
  );
  const builtIn = {
    tag,
    scope,
    named: new Map(given.map((each) => [each.name.replace('@', ''), each.value])),
  };
  const route = literalName(builtIn.named.get('route'));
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
    const key = attribute.name.slice(1);
    const verdict =
      judgeAmong(builtIn, key, route, context) ?? judgeArgument(tag, key, literal, context);
    const { deprecation } = verdict;
    const at = template.span(attribute).start;
    return deprecation
      ? [
          {
            ...(overridden(name, at, context) ??
              judgeAttribute(attribute, verdict, node, names, context)),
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
  element: ASTv1.ElementNode,
  names: string[],
  { template }: TemplateContext,
): Found {
  const { name, value } = attribute;
  const at = template.span(attribute).start;
  if ('reason' in verdict)
    return manual(at, verdict.reason, `\`${name}\` has no exact equivalent.`);
  const fileEdits = verdict.needs;
  if (verdict.modifier) {
    const edit = replace(template.span(attribute), verdict.modifier);
    return { ...fixed(at, `\`${name}\` → \`{{on}}\``, [edit]), fileEdits };
  }
  if (verdict.name === '@tagName') {
    const { start, end } = template.span(element);
    const { tag, selfClosing } = element;
    const starts = [
      start + 1,
      ...(selfClosing ? [] : [template.text.lastIndexOf(tag, end - tag.length)]),
    ];
    const edits = starts.map((each) =>
      replace({ start: each, end: each + tag.length }, LINK_ELEMENT),
    );
    return { ...fixed(at, `\`<${tag}>\` → \`<${LINK_ELEMENT}>\``, edits), fileEdits };
  }
  if (verdict.action) {
    const action = template
      .source(value)
      .replace(/^\{\{\s*|\s*\}\}$/g, '')
      .replace(/^[\w-]+$/, '"$&"');
    return fixed(at, `\`${name}\` → a closure action`, [
      replace(template.span(value), `{{${verdict.action} ${action}}}`),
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
