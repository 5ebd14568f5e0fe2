// Which kinds of value a script's expression can have, as far as a class binding tells them apart.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { primitiveTypeOf } from '../../syntax/script/values.js';

/** `blank` is null or undefined. */
export type Kind = 'true' | 'false' | 'string' | 'number' | 'blank' | 'unknown';

/** Gives the kinds of a path that starts at the expression's own `this`. */
export type ReadOwn = (path: string) => Kind[];

export const BOOLEAN: Kind[] = ['true', 'false'];
const BOOLEAN_MACRO = /^(bool|not|equal|empty|notEmpty|none|gte?|lte?|match)$/;
const BOOLEAN_CALL =
  /^(Boolean|isEmpty|isNone|isBlank|isPresent|isEqual|isArray|includes|contains|startsWith|endsWith|test|some|every|isAny|isEvery)$/;
const STRING_CALL =
  /^(join|toString|toLowerCase|toUpperCase|trim|dasherize|camelize|underscore|classify|fmt)$/;
const ATTRIBUTE_TYPES = new Map<string | undefined, Kind[]>([
  ['string', ['string']],
  ['boolean', BOOLEAN],
  ['number', ['number']],
]);

/** What reading a member gives, going by its declaration alone. */
export function declaredKinds(script: Script, member: t.Node, readOwn: ReadOwn): Kind[] {
  const value = nodes.memberValue(member);
  const decorators = nodes.decoratorsOf(member).filter((decorator) => {
    const name = nodes.isCall(decorator)
      ? nodes.calleeName(decorator)
      : nodes.dottedName(decorator);
    return !/^(tracked|computed|cached|dependentKeyCompat)$/.test(name ?? '');
  });
  if (decorators.length > 0)
    return decorators.flatMap((each) => macroKinds(script, each, readOwn) ?? 'unknown');
  const annotation = 'typeAnnotation' in member ? member.typeAnnotation : undefined;
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation.type : '';
  if (type === 'TSBooleanKeyword') return BOOLEAN;
  if (type === 'TSStringKeyword') return ['string'];
  if (!value) return member.type === 'ClassProperty' && !type ? ['blank'] : ['unknown'];
  if (nodes.isFunction(value) && nodes.isGetter(value))
    return returnedKinds(script, value, readOwn);
  return macroKinds(script, value, readOwn) ?? kindsOf(script, value, readOwn);
}

function macroKinds(script: Script, node: t.Node, readOwn: ReadOwn): Kind[] | undefined {
  if (!nodes.isCall(node)) return undefined;
  const local = nodes.calleeName(node) ?? '';
  const root = nodes.dottedName(node.callee)?.replace(/\..*/, '') ?? '';
  const imported = script.imports.get(root);
  if (imported && !/^@?ember/.test(imported.source)) return ['unknown'];
  const name = root === local && imported && imported.name !== 'default' ? imported.name : local;
  const receiver = nodes.isMember(node.callee) ? node.callee.object : undefined;
  const keys = node.arguments.map(nodes.stringValue);
  const read = (key: string | undefined): Kind[] => (key ? readOwn(key) : ['unknown']);
  if (name === 'property' && nodes.isFunction(receiver))
    return returnedKinds(script, receiver, readOwn);
  if (/^(property|readOnly|volatile|cacheable)$/.test(name) && nodes.isCall(receiver))
    return macroKinds(script, receiver, readOwn);
  if (BOOLEAN_MACRO.test(name)) return BOOLEAN;
  if (/^(alias|reads|oneWay|readOnly)$/.test(name)) return read(keys[0]);
  // Before Ember 1.13 these gave booleans, and since then one of their operands.
  if (/^(and|or)$/.test(name)) return [...BOOLEAN, ...keys.flatMap(read)];
  if (name === 'attr') return [...(ATTRIBUTE_TYPES.get(keys[0]) ?? ['unknown']), 'blank'];
  const getter = name === 'computed' ? node.arguments.at(-1) : undefined;
  if (!getter) return undefined;
  const accessors = nodes.isFunction(getter)
    ? [getter]
    : ['get', 'set'].flatMap((key) => nodes.propertyValue(getter, key) ?? []);
  return accessors.length > 0 && accessors.every(nodes.isFunction)
    ? accessors.flatMap((each) => returnedKinds(script, each, readOwn))
    : ['unknown'];
}

function returnedKinds(script: Script, getter: t.Function, readOwn: ReadOwn): Kind[] {
  if (getter.async || getter.generator) return ['unknown'];
  if (getter.body.type !== 'BlockStatement') return kindsOf(script, getter.body, () => ['unknown']);
  const returned = nodes
    .returnsOf(getter)
    .flatMap(({ argument }): Kind[] => (argument ? kindsOf(script, argument, readOwn) : []));
  return [...returned, 'blank'];
}

export function kindsOf(
  script: Script,
  wrapped: t.Node,
  readOwn: ReadOwn,
  trail: t.Node[] = [],
): Kind[] {
  const node = nodes.unwrap(wrapped);
  if (trail.includes(node)) return [];
  const of = (inner: t.Node): Kind[] => kindsOf(script, inner, readOwn, [...trail, node]);
  const name = nodes.dottedName(node);
  if (node.type === 'NullLiteral' || name === 'undefined') return ['blank'];
  if (node.type === 'BooleanLiteral') return [node.value ? 'true' : 'false'];
  if (node.type === 'ConditionalExpression') return [...of(node.consequent), ...of(node.alternate)];
  if (node.type === 'LogicalExpression') {
    const left = of(node.left);
    if (node.operator === '??') return [...left, ...of(node.right)];
    // `false` stands for any falsy value that would show as text.
    return node.operator === '&&'
      ? ['false', ...of(node.right)]
      : [...left.filter((kind) => kind !== 'false'), ...of(node.right)];
  }
  if (node.type === 'AssignmentExpression' && node.operator === '=') return of(node.right);
  if (node.type === 'AssignmentExpression' && node.operator === '+=') return ['string'];
  if (node.type === 'Identifier') {
    const binding = bindingAt(script, node, node.name);
    const declarator = binding?.path.node;
    if (!binding || declarator?.type !== 'VariableDeclarator') return ['unknown'];
    if (declarator.id.type !== 'Identifier' || binding.path.parentPath?.key === 'left')
      return ['unknown'];
    const later = binding.constantViolations.flatMap(({ node: write }): Kind[] =>
      write.type === 'AssignmentExpression' && write.left.type === 'Identifier'
        ? of(write)
        : ['unknown'],
    );
    return [...(declarator.init ? of(declarator.init) : (['blank'] as const)), ...later];
  }
  if (name?.startsWith('this.')) return readOwn(name.slice('this.'.length));
  if (nodes.isCall(node)) {
    const key = nodes.stringValue(node.arguments[0]);
    if (nodes.dottedName(node.callee) === 'this.get' && key) return readOwn(key);
    if (BOOLEAN_CALL.test(nodes.calleeName(node) ?? '')) return BOOLEAN;
    if (STRING_CALL.test(nodes.calleeName(node) ?? '')) return ['string'];
  }
  const type = primitiveTypeOf(script, node);
  if (type) return type === 'boolean' ? BOOLEAN : [type];
  return node.type === 'BinaryExpression' ? ['string', 'number'] : ['unknown'];
}
