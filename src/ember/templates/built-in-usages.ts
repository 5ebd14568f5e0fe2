// Judges each invocation of a built-in component, in curly braces or as a tag.
// An invocation with an argument that has no exact equivalent is left whole.
import type { ASTv1 } from '@glimmer/syntax';
import { insert, remove, replace, type Edit } from '../../core/edits.js';
import { fixed, manual } from '../../core/usage.js';
import type { TemplateContext } from '../template-transform.js';
import {
  htmlAttributesOf,
  judgeAddonArgument,
  judgeHtmlAttribute,
  mayBeAddonSyntax,
  unwrapEdits,
} from './addon-syntax.js';
import { labelContent, tagEdits, valueEdits, type Invocation } from './angle-brackets.js';
import { IDS, judgeArgument, TAGS, type Tag } from './built-in-arguments.js';
import { LINK_ELEMENT } from './built-in-links.js';
import { literalName } from '../send-action/values.js';
import { callsKeyword, isTestSelector } from './fallback.js';
import { needsNewerEmber } from '../version-gate.js';
import { isChained, withLeadingSpace } from '../../syntax/template/spans.js';
import { plainName, type Call, type Scope } from '../../syntax/template/template-index.js';
import { judgeElement } from './built-in-tags.js';
import {
  judgeAmong,
  overridden,
  readByReopening,
  type Context,
  type Found,
} from './built-in-verdicts.js';

export function judgeBuiltIns(context: Context): Found[] {
  const { calls, elements } = context.template.index;
  return [
    ...(context.isStrict ? [] : calls).flatMap((call) => judgeCall(call, context)),
    ...elements.flatMap((element) => judgeElement(element, context)),
  ];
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
  const causeOf = (id: string): string =>
    id === IDS.positional
      ? 'its positional arguments'
      : verdicts
          .filter(({ deprecation }) => deprecation === id)
          .map(({ pair }) => `\`${pair.key}\``)
          .join(', ');
  // Each deprecation is a finding of its own, so each says which arguments raise it.
  const forEachId = (usage: Found): Found[] =>
    [...ids].map((deprecation, index) => ({
      ...usage,
      message: ids.size > 1 ? about(usage, causeOf(deprecation)) : usage.message,
      deprecation,
      edits: index === 0 ? usage.edits : undefined,
    }));

  const blocked = verdicts.flatMap((verdict) => ('reason' in verdict ? verdict : []));
  const named = verdicts.flatMap((verdict) => ('name' in verdict ? verdict : []));
  const asAttributes = named.flatMap((each) => (each.name.startsWith('@') ? [] : each.pair.key));
  const keys = blocked.map(({ pair }) => `\`${pair.key}\``).join(', ');
  const foreign = params
    .slice(place === 'content' && !isCurried ? 1 : 0)
    .find((param) => mayBeAddonSyntax(param, call, home));
  const obstacle =
    needsNewerEmber(home, '<LinkTo>', at, `\`<${tag}>\``) ??
    overridden(name, at, context) ??
    readByReopening(name, asAttributes, at, context) ??
    (foreign &&
      manual(at, 'addon-syntax', `\`${template.source(foreign)}\` calls no known helper.`)) ??
    (blocked[0] &&
      manual(at, blocked[0].reason, `\`${name}\` has no exact equivalent for ${keys}.`));
  if (obstacle) return forEachId(obstacle);
  const isKeyword = (each: string): boolean => callsKeyword(each, home) && !scope.binds(each);
  const isStatement = node.type === 'MustacheStatement' || node.type === 'BlockStatement';
  if (
    !isStatement ||
    isCurried ||
    scope.binds(tag) ||
    node.hash.pairs.some(({ value }) => isKeyword(plainName(value) ?? '')) ||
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

const about = ({ status, message }: Found, cause: string): string =>
  status === 'fixed' ? `${message}, for ${cause}` : `${message} It is deprecated for ${cause}.`;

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
