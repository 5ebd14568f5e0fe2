// What the receiver of an array method may be, as far as its own file shows.
import type { Binding } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { bindingAt, parentOf, pathOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { RETURNS_COPY, RETURNS_RECEIVER } from './members.js';
import { isPositional } from './positional.js';
import { isEmber, lastNameOf, placeOf, readOf } from './reads.js';

/**
 * - `native`: a native array.
 * - `derived`: what `map` or the like gave. If it is a list at all, it is a native array.
 * - `list`: a native array, a proxy or a collection.
 * - `wrapped`: it has Ember's methods, but its copies may not.
 * - `proxy`: an array proxy or an ember-data collection.
 * - `other`: no array, though it may hold one.
 * - `foreign`: a library's object, as is all that is reached through it.
 * - `unlikely`: a global, an instance, or what came from jQuery. Only Ember's own names count.
 */
export type Kind =
  | 'native'
  | 'derived'
  | 'list'
  | 'wrapped'
  | 'proxy'
  | 'other'
  | 'foreign'
  | 'unlikely'
  | 'unknown';

export const needsNoFix = (kind: Kind): boolean => /^(wrapped|proxy|other|foreign)$/.test(kind);

/** Text without which `this` is no native array. */
export const ARRAY_METHODS = /\bArray\.prototype\.\w+ *=|\bextends Array\b/;

const COPIES = /^(map|filter|slice|concat|flat|flatMap|splice|toSorted|toReversed)$/;
const MAKES_ARRAY = /^(Array(\.(from|of))?|Object\.(keys|values|entries|getOwnPropertyNames))$/;
const UNWRAPS = /^(toArray|serializeArray|mapBy|filterBy|get|val|value|data|prop)$/;
const JQUERY = /^(\$|jQuery)$/;
const LODASH = /^(_|chain)$/;
const COLLECTION = /(Set|Map|Params|Headers)$/;

/** An app may keep its own pods in `pages/`. */
const isPageObject = ({ path }: Script, module = ''): boolean =>
  /page-object|(^|\/)tests\/pages\//.test(module) ||
  (/^\.[./]*\/pages\//.test(module) && path.includes('/tests/'));

export function kindOf(script: Script, wrapped: t.Node, seen: readonly t.Node[] = []): Kind {
  const node = nodes.unwrap(wrapped);
  if (seen.includes(node) || seen.length > 40) return 'unknown';
  const of = (inner: t.Node): Kind => kindOf(script, inner, [...seen, node]);
  const read = readOf(script, node);
  if (read) return kindOfRead(script, node, of);
  if (nodes.isCall(node)) return kindOfCall(script, node, of);
  switch (node.type) {
    case 'ArrayExpression':
      return 'native';
    case 'NewExpression':
      if (nodes.dottedName(node.callee) === 'Array') return 'native';
      if (isEmber(script, node.callee, '@ember/array', 'A')) return 'wrapped';
      if (COLLECTION.test(nodes.calleeName(node) ?? '')) return 'other';
      return /Array|List|Proxy/.test(nodes.calleeName(node) ?? '') ? 'unknown' : 'unlikely';
    case 'AwaitExpression':
    case 'YieldExpression':
      return node.argument && isStoreRequest(script, node.argument) ? 'proxy' : 'unknown';
    case 'LogicalExpression':
      return either([of(node.left), of(node.right)]);
    case 'ConditionalExpression':
      return either([of(node.consequent), of(node.alternate)]);
    case 'Identifier':
      return kindOfName(script, node, of);
    case 'ThisExpression':
      return isInArrayMethod(script, node) ? 'native' : 'other';
    default:
      return /Literal$|^(Super|ObjectExpression)$/.test(node.type) ? 'other' : 'unknown';
  }
}

/** A method that the app adds to every array, or one of a subclass of `Array`. */
function isInArrayMethod(script: Script, node: t.Node): boolean {
  if (!ARRAY_METHODS.test(script.text)) return false;
  const fn = pathOf(script, node).findParent(
    (up) => up.isFunction() && !up.isArrowFunctionExpression(),
  );
  if (fn?.parent.type === 'AssignmentExpression')
    return /^Array\.prototype\.\w+$/.test(nodes.dottedName(fn.parent.left) ?? '');
  const owner = fn?.isClassMethod({ static: false }) ? fn.parentPath.parent : undefined;
  const parent = owner && 'superClass' in owner ? owner.superClass : undefined;
  return !!parent && nodes.dottedName(parent) === 'Array';
}

type Of = (node: t.Node) => Kind;

function either(kinds: Kind[]): Kind {
  const [first = 'unknown'] = kinds;
  if (kinds.every((kind) => kind === first)) return first;
  if (kinds.every((kind) => kind === 'wrapped' || kind === 'proxy')) return 'wrapped';
  if (kinds.every(needsNoFix)) return 'other';
  if (kinds.every((kind) => kind === 'unlikely' || needsNoFix(kind))) return 'unlikely';
  if (kinds.every((kind) => kind === 'native' || kind === 'derived')) return 'derived';
  if (kinds.some((kind) => /^(other|foreign|unlikely)$/.test(kind))) return 'unknown';
  return kinds.some((kind) => kind !== 'unknown' && kind !== 'derived') ? 'list' : 'unknown';
}

function isStoreRequest(script: Script, node: t.Node): boolean {
  if (!nodes.isCall(node) || !nodes.isMember(node.callee)) return false;
  const isStore = lastNameOf(script, node.callee.object) === 'store';
  return isStore && /^(findAll|peekAll|query)$/.test(nodes.calleeName(node) ?? '');
}

function kindOfCall(script: Script, call: nodes.CallNode, of: Of): Kind {
  const { callee } = call;
  const name = nodes.calleeName(call) ?? '';
  const origin = originOf(script, callee);
  if (isEmber(script, callee, '@ember/array', 'A')) return 'wrapped';
  if (origin?.module && origin.path[0] === 'emberArray') return 'wrapped';
  if (LODASH.test(name) || isPageObject(script, origin?.module)) return 'foreign';
  if (JQUERY.test(name)) return 'unlikely';
  if (origin?.module === 'jquery') {
    if (name === 'makeArray') return 'native';
    // Its functions, such as `extend` and `grep`, give plain data.
    return origin.path.some((key) => key !== 'default') ? 'unknown' : 'unlikely';
  }
  if (origin && !origin.module && MAKES_ARRAY.test(origin.path.join('.'))) return 'native';
  if (isStoreRequest(script, call)) return 'proxy';
  if (!nodes.isMember(callee)) return 'unknown';
  if (name === 'create' && origin?.module === '@ember/array/proxy') return 'proxy';
  if (name === 'split') return 'native';
  // ember-data keeps the errors of each attribute in an `A()`.
  if (name === 'errorsFor' && lastNameOf(script, callee.object) === 'errors') return 'wrapped';
  const receiver = of(callee.object);
  if (receiver === 'unlikely' && !RETURNS_COPY.has(name) && !RETURNS_RECEIVER.has(name))
    return isFromJQuery(script, call) && !UNWRAPS.test(name) ? receiver : 'unknown';
  if (receiver === 'foreign') {
    if (UNWRAPS.test(name)) return 'unknown';
    // A page object's `filter` gives an array, where that of lodash gives a wrapper.
    return COPIES.test(name) && !/^_[(.]/.test(script.source(call)) ? 'derived' : 'foreign';
  }
  if (receiver === 'other') return 'unknown';
  // The rewrite of the inner call gives the receiver its methods.
  if (RETURNS_RECEIVER.has(name)) return 'wrapped';
  if (/^(sort|reverse)$/.test(name)) return receiver;
  if (name === 'without') return receiver === 'unknown' ? 'unknown' : 'list';
  if (!RETURNS_COPY.has(name) && !COPIES.test(name) && !/^(toArray|reject)$/.test(name))
    return 'unknown';
  if (receiver === 'proxy' && /^(uniq|uniqBy)$/.test(name)) return 'wrapped';
  const isSure = name.endsWith('By') || (receiver !== 'unknown' && receiver !== 'derived');
  return isSure ? 'native' : 'derived';
}

/** Whether a chain starts at `$(…)`, or at a variable that holds its result. */
function isFromJQuery(script: Script, given: t.Node): boolean {
  const node = constantValue(script, given);
  if (nodes.isMember(node)) return isFromJQuery(script, node.object);
  if (!nodes.isCall(node)) return false;
  return JQUERY.test(nodes.calleeName(node) ?? '') || isFromJQuery(script, node.callee);
}

function kindOfRead(script: Script, node: t.Node, of: Of): Kind {
  const read = readOf(script, node);
  if (!read) return 'unknown';
  // Mirage's collections of models have a `findBy` of their own.
  if (/(^|\.)(server\.(schema|db)|schema)\.\w+$/.test(placeOf(script, node) ?? '')) {
    if (/(^|\/)(mirage|tests)\//.test(script.path) && !script.source(node).includes('db.'))
      return 'other';
  }
  if (nodes.unwrap(read.object).type === 'ThisExpression')
    return kindOfMember(script, node, read.path, of);
  if (/^(localStorage|sessionStorage|RSVP|Promise)$/.test(read.path)) return 'other';
  const holder = of(read.object);
  if (holder === 'unlikely' && isFromJQuery(script, read.object)) return holder;
  return holder === 'foreign' ? holder : 'unknown';
}

/** Others may set a member, so an array in its declaration shows only that it is a list. */
function kindOfMember(script: Script, at: t.Node, name: string, of: Of): Kind {
  let isInMethod = false;
  for (let node = parentOf(script, at); node; node = parentOf(script, node)) {
    isInMethod ||= nodes.isFunction(node) && node.type !== 'ArrowFunctionExpression';
    if (node.type !== 'ClassBody' && (node.type !== 'ObjectExpression' || !isInMethod)) continue;
    const members: t.Node[] = node.type === 'ClassBody' ? node.body : node.properties;
    const member = members.find((each) => nodes.keyName(each) === name);
    if (!member || nodes.isFunction(member)) continue;
    const value = nodes.memberValue(member);
    const makers = [...nodes.decoratorsOf(member), ...(value ? [value] : [])].map((each) =>
      nodes.isCall(each) ? nodes.calleeName(each) : nodes.dottedName(each),
    );
    if (makers.includes('hasMany')) return 'proxy';
    if (makers.includes('service') || makers.includes('inject')) return 'other';
    if (value?.type === 'NewExpression')
      return /^(other|unlikely)$/.test(of(value)) ? 'unlikely' : 'unknown';
    const kind = value ? of(value) : 'unknown';
    return /^(native|wrapped|list)$/.test(kind) || hasArrayType(member) ? 'list' : 'unknown';
  }
  return 'unknown';
}

function hasArrayType(node: t.Node): boolean {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  if (type?.type !== 'TSTypeReference') return type?.type === 'TSArrayType';
  return type.typeName.type === 'Identifier' && /^(Readonly)?Array$/.test(type.typeName.name);
}

function kindOfName(script: Script, node: t.Identifier, of: Of): Kind {
  const binding = bindingAt(script, node, node.name);
  if (!binding) {
    if (/^(\$|jQuery|_|R|Em|Ember|RSVP|Promise|console)$|Storage$/.test(node.name)) return 'other';
    return /^[A-Z]/.test(node.name) ? 'unlikely' : 'unknown';
  }
  if (binding.kind === 'module') {
    const { source = '', name } = script.imports.get(node.name) ?? {};
    if (isPageObject(script, source)) return 'foreign';
    return name === '*' || /^(rsvp|ember|jquery|underscore|lodash(-es)?)$/.test(source)
      ? 'other'
      : 'unknown';
  }
  if (/^(RSVP|Promise)$/.test(node.name)) return 'other';
  const declared = binding.path.node;
  const kinds = binding.constantViolations.map(({ node: write }) =>
    write.type === 'AssignmentExpression' && write.left.type === 'Identifier'
      ? of(write.right)
      : 'unknown',
  );
  if (declared.type === 'RestElement' || isPositional(script, node)) kinds.push('native');
  else if (binding.kind === 'param') kinds.push(kindOfParameter(script, binding, of));
  else if (declared.type === 'CatchClause') kinds.push('unknown');
  else if (declared.type !== 'VariableDeclarator') return 'other';
  else if (declared.id.type !== 'Identifier')
    kinds.push(declared.init && of(declared.init) === 'foreign' ? 'foreign' : 'unknown');
  else if (declared.init && declared.init.type !== 'NullLiteral') kinds.push(of(declared.init));
  else if (pathOf(script, declared).parentPath?.key === 'left') kinds.push('unknown');
  const kind = either(kinds);
  // Types often call an ember-data collection an array, so an annotation shows only a list.
  return kind === 'unknown' && hasArrayType(binding.identifier) ? 'list' : kind;
}

function kindOfParameter(script: Script, { path }: Binding, of: Of): Kind {
  const call = path.parentPath?.parent;
  if (path.key !== 0 || path.parentPath?.key !== 0) return 'unknown';
  if (!nodes.isCall(call) || !nodes.isMember(call.callee)) return 'unknown';
  const { object } = call.callee;
  if (nodes.calleeName(call) !== 'then') return of(object) === 'foreign' ? 'foreign' : 'unknown';
  return path.isIdentifier() && isStoreRequest(script, object) ? 'proxy' : 'unknown';
}
