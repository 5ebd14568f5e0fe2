// Follows a value backwards: through block params to its `yield`, and through arguments to callers.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { constantValue } from '../../syntax/script/values.js';
import {
  binderOf,
  findPair,
  isElement,
  plainName,
  type Scope,
} from '../../syntax/template/template-index.js';
import { accessesOf } from '../access/accesses.js';
import { componentNames } from '../access/container.js';
import type { Located } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import { normalizeName } from '../project/layout.js';
import { classesAt, isTestSite } from '../send-action/senders.js';
import { literalName } from '../send-action/values.js';
import { blockOf, namesOf } from '../templates/callees.js';
import { componentNamed } from '../templates/components.js';
import {
  dynamicInvocationsOf,
  invocationAt,
  invocationsOf,
  type Invocation,
} from '../templates/invocations.js';
import type { TemplateSite } from '../templates/sites.js';
import { isPublicClass, isRead } from './declarations.js';

export interface Origin {
  node: ASTv1.Expression | ASTv1.AttrNode['value'];
  site: TemplateSite;
  scope: Scope;
}

const MAX_DEPTH = 12;

/** Undefined where any of the parts is. */
function all<Item>(parts: (Item[] | undefined)[]): Item[] | undefined {
  return parts.every((each) => each !== undefined) ? parts.flat() : undefined;
}

export function helperOf(node: ASTv1.Node | undefined, scope: Scope): string | undefined {
  const isCall = node?.type === 'SubExpression' || node?.type === 'MustacheStatement';
  const name = isCall ? plainName(node.path) : undefined;
  return name && !scope.binds(name) ? name : undefined;
}

/** The expressions that the value, or its property `keys`, may come from. None is a block param. */
export function originsOf(start: Origin, keys: string[] = [], depth = 0): Origin[] | undefined {
  const { node, scope } = start;
  if (depth > MAX_DEPTH) return undefined;
  const follow = (inner: Origin['node'], rest = keys): Origin[] | undefined =>
    originsOf({ ...start, node: inner }, rest, depth);
  if (node.type === 'PathExpression' && scope.binds(node.head.original))
    return ofBlockParam(start, node.head.original, [...node.tail, ...keys], depth);
  if (node.type === 'SubExpression' || node.type === 'MustacheStatement') {
    const { params, hash, path } = node;
    const helper = helperOf(node, scope) ?? '';
    const [key, ...deeper] = keys;
    if (node.type === 'MustacheStatement' && params.length + hash.pairs.length === 0)
      return follow(path);
    if (/^(if|unless)$/.test(helper)) return all(params.slice(1).map((each) => follow(each)));
    if (helper === 'readonly') return all(params.map((each) => follow(each)));
    if (helper === 'hash' && key !== undefined) {
      const value = findPair(node, key)?.value;
      return value ? follow(value, deeper) : [];
    }
  }
  return keys.length === 0 ? [start] : undefined;
}

function ofBlockParam(
  { site, scope }: Omit<Origin, 'node'>,
  head: string,
  keys: string[],
  depth: number,
): Origin[] | undefined {
  const binder = binderOf(scope, head);
  if (!binder) return undefined;
  const { by, names } = binder;
  const position = names.indexOf(head);
  if (!isElement(by) && /^(let|with)$/.test(by.name ?? '')) {
    const node = by.node.params[position];
    return node && originsOf({ node, site, scope: by.scope }, keys, depth + 1);
  }
  const invocation = invocationAt(by, site);
  const found = (invocation ? namesInvoked(invocation) : [undefined]).map((name) => {
    const component = name === undefined ? undefined : componentNamed(site.home, name);
    if (!component?.isReadable || component.sites.length === 0) return undefined;
    const yields = component.sites.flatMap((inner) =>
      inner.template.index.calls.map((call) => {
        if (call.name === 'partial') return undefined;
        const isYield = call.name === 'yield' && blockOf(call) === 'default';
        const node = isYield ? call.node.params[position] : undefined;
        return node ? originsOf({ node, site: inner, scope: call.scope }, keys, depth + 1) : [];
      }),
    );
    return all(yields);
  });
  return all(found);
}

/** `name` for `this.name`, `@name` and a bare `name`. */
export function propertyOf({ node }: Origin): string | undefined {
  if (node.type !== 'PathExpression') return undefined;
  return /^(?:this\.|@)?([\w-]+)$/.exec(node.original)?.[1];
}

/** Stands in a text for a part that is computed. */
const HOLE = '\0';

function textsInScript({ script, node: given }: Located): string[] | undefined {
  const node = constantValue(script, given);
  const inner = (each: t.Node): string[] | undefined => textsInScript({ script, node: each });
  if (node.type === 'StringLiteral') return [node.value];
  if (node.type === 'NullLiteral' || nodes.dottedName(node) === 'undefined') return [];
  if (node.type === 'TemplateLiteral') return [node.quasis.map((q) => q.value.cooked).join(HOLE)];
  if (node.type === 'ConditionalExpression')
    return all([node.consequent, node.alternate].map(inner));
  if (!nodes.isCall(node)) return undefined;
  const imported = script.imports.get(nodes.dottedName(node.callee) ?? '');
  const last = node.arguments.at(-1);
  // ember-basic-dropdown and ember-power-select declare their defaults with this macro.
  if (last && imported?.source.endsWith('/computed-fallback-if-undefined')) return inner(last);
  if (imported?.name !== 'computed' || last?.type !== 'FunctionExpression') return undefined;
  const results: (string[] | undefined)[] = [];
  nodes.walk(last.body, (each) => {
    if (each.type === 'ReturnStatement' && each.argument) results.push(inner(each.argument));
  });
  return all(results);
}

/** Tests do not count: what they render is no part of the app's page. */
function textsInClass(whole: WholeClass, key: string, seen: Set<object>): string[] | undefined {
  const { home, members, parts, definition } = whole;
  const isOpen =
    !whole.roots.has('Component') ||
    !isRead(whole) ||
    (isPublicClass(whole) && !definition?.script.path.includes('/node_modules/')) ||
    parts.some(({ script }) => new RegExp(`positionalParams[^;]*['"]${key}['"]`).test(script.text));
  if (isOpen) return undefined;
  const declared = (members.get(key) ?? []).map(({ script, node }) => {
    const value = nodes.memberValue(node);
    return value && textsInScript({ script, node: value });
  });
  if (declared.includes(undefined)) return undefined;
  const passed = componentNames(whole)
    .flatMap((name) => [...invocationsOf(home, name), ...dynamicInvocationsOf(home, name)])
    .map(({ named, site, user: { scope } }) => {
      const node = named.get(key);
      return node && !isTestSite(site) ? textsOf({ node, site, scope }, seen) : [];
    });
  if (passed.includes(undefined)) return undefined;
  const assigned = accessesOf(whole, key)
    .filter(({ kind, binding }) => kind === 'write' && binding !== 'maybe')
    .map(({ value }) => value && textsInScript(value));
  return all([...declared, ...passed, ...assigned]);
}

function textsAt(origin: Origin, seen: Set<object>): string[] | undefined {
  const { node, scope, site } = origin;
  if (seen.has(node)) return [];
  seen.add(node);
  const text = literalName(node);
  if (text !== undefined) return [text];
  if (node.type === 'NullLiteral' || node.type === 'UndefinedLiteral') return [];
  if ('params' in node) {
    const [first] = node.params;
    const helper = helperOf(node, scope);
    if (helper === 'concat') return [node.params.map((each) => literalName(each) ?? HOLE).join('')];
    return first && helper === 'component' ? textsOf({ ...origin, node: first }, seen) : undefined;
  }
  const key = propertyOf(origin);
  const classes = key === undefined || isTestSite(site) ? undefined : classesAt(site);
  if (key === undefined || !classes?.length) return undefined;
  return all(classes.map((whole) => textsInClass(whole, key, seen)));
}

/** Each string that the value may be. A curried component counts as its name. */
export function textsOf(start: Origin, seen = new Set<object>()): string[] | undefined {
  const origins = originsOf(start);
  return origins && all(origins.map((origin) => textsAt(origin, seen)));
}

function computedNames({ user, site }: Invocation): string[] | undefined {
  const { scope } = user;
  const seen = new Set<object>();
  let origins: Origin[] | undefined;
  if (isElement(user)) {
    const [head = '', ...keys] = user.node.tag.split('.');
    origins = ofBlockParam({ site, scope }, head, keys, 0);
  } else {
    const node = user.name === 'component' ? user.node.params[0] : user.node.path;
    origins = node && originsOf({ node, site, scope });
  }
  const texts = origins && all(origins.map((origin) => textsAt(origin, seen)));
  const names = texts?.filter(Boolean).map((text) => {
    const [prefix = '', ...rest] = normalizeName('component', text).split(HOLE);
    if (rest.length === 0) return [prefix];
    const fitting = namesOf({ prefix, suffix: rest.at(-1), curried: 0 }, site.home);
    return fitting.length > 0 ? fitting : undefined;
  });
  return names?.length ? all(names) : undefined;
}

const invoked = memoizeWeakly<TemplateSite, Map<ASTv1.Node, (string | undefined)[]>>(
  () => new Map(),
);

/** Undefined stands for a component that files do not show. */
export function namesInvoked(invocation: Invocation): (string | undefined)[] {
  const { callees, site, user } = invocation;
  const known = invoked(site).get(user.node);
  if (known) return known;
  const spelled = callees.flatMap((callee): (string | undefined)[] => {
    const names = namesOf(callee, site.home);
    return names.length > 0 ? names : [undefined];
  });
  // This is also the answer for a name that depends on itself.
  invoked(site).set(user.node, spelled);
  const computed = spelled.includes(undefined) ? computedNames(invocation) : undefined;
  const names = computed ? [...new Set(computed)] : spelled;
  invoked(site).set(user.node, names);
  return names;
}
