// Which names an expression may stand for, where it is used as a key or as a path.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import { resolveValue } from '../classes/modules.js';
import type { EmberProject } from '../project/package.js';
import { ANY_KEY, type Key, type Site } from './walk.js';

/** Stands for a computed part of a string. */
const GAP = '\0';
const MAX_TEXTS = 50;

/** What the call that entered a function gave for one of its parameters. */
export function givenFor(site: Site): Site | undefined {
  const { script, node } = site;
  const binding =
    node.type === 'Identifier' && site.frame ? bindingAt(script, node, node.name) : undefined;
  if (binding?.kind !== 'param' || !binding.constant) return undefined;
  for (let { frame } = site; frame; frame = frame.call.frame) {
    const index = frame.callee.params
      .filter((param) => nodes.dottedName(param) !== 'this')
      .findIndex((param) => param === binding.identifier);
    const given = frame.given[index];
    if (given) return { ...frame.call, node: given };
  }
  return undefined;
}

function textsOf(project: EmberProject, site: Site, depth = 0): string[] {
  const node = nodes.unwrap(site.node);
  const of = (next: Site): string[] => textsOf(project, next, depth + 1);
  const below = (inner: t.Node): string[] => of({ ...site, node: inner });
  const join = (parts: string[][]): string[] =>
    parts.reduce((heads, tails) =>
      heads.length * tails.length > MAX_TEXTS
        ? [GAP]
        : heads.flatMap((head) => tails.map((tail) => head + tail)),
    );
  if (depth > 10) return [GAP];
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
      return [String(node.value)];
    case 'TemplateLiteral':
      return join(
        node.quasis.flatMap(({ value }, index) => {
          const expression = node.expressions[index];
          return [[value.cooked ?? GAP], expression ? below(expression) : ['']];
        }),
      );
    case 'BinaryExpression':
      return node.operator === '+' ? join([below(node.left), below(node.right)]) : [GAP];
    case 'ConditionalExpression':
      return [...below(node.consequent), ...below(node.alternate)];
    case 'Identifier': {
      const given = givenFor({ ...site, node });
      if (given) return of(given);
      if (site.member !== undefined && isOwnKey({ ...site, node })) return [site.member];
      const value = resolveValue(project, { ...site, node });
      if (typeof value !== 'string' && value.node !== node) return of({ ...site, ...value });
      return listedValues(project, { ...site, node })?.flatMap(of) ?? [GAP];
    }
    default:
      return [GAP];
  }
}

/** The parameter in which Ember tells a computed property, or a decorator, its own name. */
function isOwnKey({ script, node }: Site<t.Identifier>): boolean {
  const binding = bindingAt(script, node, node.name);
  if (binding?.kind !== 'param' || !binding.constant) return false;
  const { block } = binding.scope;
  const holder = parentOf(script, block);
  const isAccessor = [block, holder].some(
    (each) => each && isAccessorName(each) && isDescriptor(script, parentOf(script, each)),
  );
  const isGetter = nodes.isCall(holder) && nodes.calleeName(holder) === 'computed';
  const isDecorator = nodes.isFunction(block) && /^desc/.test(paramName(block, 2));
  return isDecorator ? binding.path.key === 1 : (isAccessor || isGetter) && binding.path.key === 0;
}

function isAccessorName(member: t.Node): boolean {
  return /^[gs]et$/.test(nodes.keyName(member) ?? '');
}

/** The `{ get, set }` of a computed property, and not an `actions` hash or a class with a `set`. */
function isDescriptor(script: Site['script'], object: t.Node | undefined): boolean {
  if (object?.type !== 'ObjectExpression' || !object.properties.every(isAccessorName)) return false;
  return parentOf(script, object)?.type !== 'ObjectProperty';
}

function paramName({ params }: t.Function, index: number): string {
  return (params[index] && nodes.dottedName(params[index])) ?? '';
}

/** The items for `key` in `['a', 'b'].forEach((key) => …)` and in `for (const key of […])`. */
function listedValues(project: EmberProject, site: Site<t.Identifier>): Site[] | undefined {
  const { script, node } = site;
  const binding = bindingAt(script, node, node.name);
  if (!binding || (binding.kind !== 'const' && !binding.constant)) return undefined;
  const outer = binding.path.parentPath?.parent;
  const isCallback = binding.kind === 'param' && binding.path.key === 0 && nodes.isCall(outer);
  let list: t.Node | undefined;
  if (outer?.type === 'ForOfStatement' && binding.path.parent === outer.left) list = outer.right;
  else if (
    isCallback &&
    nodes.isMember(outer.callee) &&
    /^(forEach|map)$/.test(nodes.calleeName(outer) ?? '')
  )
    list = outer.callee.object;
  const value = list && resolveValue(project, { script, node: list });
  if (typeof value !== 'object' || value.node.type !== 'ArrayExpression') return undefined;
  return value.node.elements.flatMap((item) => (item ? { ...site, ...value, node: item } : []));
}

function toKey(text: string): Key {
  if (!text.includes(GAP)) return text;
  const parts = text.split(GAP).map((part) => part.replace(/[^\w\s]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`);
}

/** The path that Ember makes of a key, which may be partly computed. */
export function splitKey(key: Key): Key[] {
  if (typeof key === 'string') return key.split('.');
  if (!key.source.includes('\\.')) return [key];
  return key.source
    .slice(1, -1)
    .split('\\.')
    .map((part) => new RegExp(`^${part}$`));
}

export function keysOf(project: EmberProject, site: Site): Key[] {
  return textsOf(project, site).map(toKey);
}

/** For Ember's functions, which read `'a.b'` as a path. */
export function pathsOf(project: EmberProject, site: Site): Key[][] {
  return textsOf(project, site).map((text) => text.split('.').map(toKey));
}

/** The key of `a.b` or `a[b]`, or of a member of an object or a pattern. */
export function keysOfMember(project: EmberProject, site: Site): Key[] {
  const { node } = site;
  const name = nodes.keyName(node);
  if (name !== undefined) return [name];
  const key = nodes.isMember(node) ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'PrivateName') return [`#${key.id.name}`];
  return key ? keysOf(project, { ...site, node: key }) : [ANY_KEY];
}

/** The keys of an object that is handed to `setProperties` or its kin, each with its value. */
export function entriesOf(project: EmberProject, site: Site): { key: Key; value?: t.Node }[] {
  const { script } = site;
  const node = nodes.unwrap(site.node);
  if (node.type === 'ObjectExpression') {
    return node.properties.flatMap((property) =>
      property.type === 'SpreadElement'
        ? entriesOf(project, { ...site, node: property.argument })
        : keysOfMember(project, { ...site, node: property }).map((key) => ({
            key,
            value: nodes.memberValue(property),
          })),
    );
  }
  // A variable with any other use may have gained keys.
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const declared = binding?.constant && binding.references === 1 ? binding.path.node : undefined;
  return declared?.type === 'VariableDeclarator' &&
    declared.id.type === 'Identifier' &&
    declared.init
    ? entriesOf(project, { ...site, node: declared.init })
    : [{ key: ANY_KEY }];
}
