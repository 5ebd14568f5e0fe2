// What a computed property's expression says: its getter, its setter and what is chained to it.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { emberNameOf } from '../classes/ember-names.js';
import { resolveValue, type Located } from '../classes/modules.js';
import type { EmberProject } from '../project/package.js';
import { isOverridableComputed } from './overridable.js';

export type Modifier = t.CallExpression & { callee: t.MemberExpression };

export interface Definition {
  /** The expression below the modifiers. */
  base: t.Node;
  /** `computed`, `computed.or` and so on. Undefined for what is not Ember's. */
  name: string | undefined;
  /** `.volatile()`, `.property()`, `.readOnly()` and `.meta()`, the outermost first. */
  modifiers: Modifier[];
  /** The last argument of `computed`, where that is no key. */
  config?: t.Node;
  keys: t.Node[];
  getter?: t.Node;
  setter?: t.Node;
}

export function isModifier(node: t.Node): node is Modifier {
  return (
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    /^(volatile|property|readOnly|meta)$/.test(nodes.keyName(node.callee) ?? '') &&
    // `computed.readOnly('a')` is a macro.
    !(nodes.keyName(node.callee) === 'readOnly' && node.arguments.length > 0)
  );
}

export function modifierOf({ modifiers }: Definition, name: string): Modifier | undefined {
  return modifiers.find((call) => nodes.calleeName(call) === name);
}

/** `accessors` are the native getter and setter that a decorator stands on. */
export function definitionOf(
  project: EmberProject,
  { script, node }: Located,
  accessors: t.ClassMethod[] = [],
): Definition {
  const modifiers: Modifier[] = [];
  let base = nodes.unwrap(node);
  for (; isModifier(base); base = nodes.unwrap(base.callee.object)) modifiers.push(base);
  const name = emberNameOf(project, { script, node: nodes.isCall(base) ? base.callee : base });
  const given: t.Node[] = nodes.isCall(base) ? base.arguments : [];
  const definition = { base, name, modifiers, keys: given };
  if (name !== 'computed') return definition;
  if (accessors.length > 0) {
    const [getter, setter] = ['get', 'set'].map((kind) => accessors.find((a) => a.kind === kind));
    return { ...definition, getter, setter };
  }
  const config = given.at(-1);
  const resolved = config && resolveValue(project, { script, node: config });
  const value = typeof resolved === 'object' ? resolved.node : undefined;
  const isPlain =
    value?.type === 'ObjectExpression' && value.properties.every((each) => nodes.keyName(each));
  return {
    ...definition,
    config,
    keys: given.slice(0, -1),
    getter: nodes.isFunction(value)
      ? value
      : isPlain
        ? nodes.propertyValue(value, 'get')
        : undefined,
    setter:
      nodes.isCall(base) && isOverridableComputed(project, script, base.callee)
        ? base.callee
        : nodes.propertyValue(value, 'set'),
  };
}

/** The definition that a member of a classic or native class has as its value or decorator. */
export function definitionAt(
  project: EmberProject,
  { script, node: member }: Located,
  siblings: t.Node[],
): Definition | undefined {
  if (member.type === 'ObjectProperty') {
    const mayDefine =
      nodes.isCall(nodes.unwrap(member.value)) || member.value.type === 'Identifier';
    return mayDefine ? definitionOf(project, { script, node: member.value }) : undefined;
  }
  const accessors = siblings
    .filter((each) => each.type === 'ClassMethod')
    .filter((each) => !each.static && nodes.keyName(each) === nodes.keyName(member));
  const all = nodes
    .decoratorsOf(member)
    .map((node) => definitionOf(project, { script, node }, accessors));
  return all.find(({ name }) => name?.startsWith('computed')) ?? all[0];
}

/**
 * The macros that a write replaces. `alias` has a setter, `reads` and `oneWay` may still be
 * replaced on Ember 7, and `readOnly` and every macro for arrays throw on 3.28 already.
 */
const OVERRIDABLE = /^computed\.(and|bool|empty|equal|gte?|lte?|match|none|not|notEmpty|or)$/;
const MAX_DEPTH = 5;

/**
 * The getters behind a definition that a write would override, through the app's own macros.
 * Ember's macros add none. Undefined where it is not known to be such a property.
 */
export function overridableGetters(
  project: EmberProject,
  definition: Definition,
  { script }: Pick<Located, 'script'>,
  depth = 0,
): t.Node[] | undefined {
  const { base, name, getter, setter } = definition;
  if (modifierOf(definition, 'readOnly') || depth > MAX_DEPTH) return undefined;
  if (name === 'computed') return getter && !setter ? [getter] : undefined;
  if (name !== undefined) return OVERRIDABLE.test(name) && nodes.isCall(base) ? [] : undefined;
  const value = resolveValue(project, { script, node: nodes.isCall(base) ? base.callee : base });
  if (typeof value === 'string' || value.node === base) return undefined;
  const { node } = value;
  let results: (t.Node | null | undefined)[] = nodes.isFunction(node) ? [] : [node];
  if (nodes.isCall(base)) {
    if (!nodes.isFunction(node)) return undefined;
    const isBlock = node.body.type === 'BlockStatement';
    results = isBlock ? nodes.returnsOf(node).map(({ argument }) => argument) : [node.body];
  }
  const found = results.map((result) => {
    const inner = result && definitionOf(project, { ...value, node: result });
    return inner ? overridableGetters(project, inner, value, depth + 1) : undefined;
  });
  return found.length > 0 && found.every((each) => each !== undefined) ? found.flat() : undefined;
}

export function callsSuper(root: t.Node): boolean {
  return nodes.someNode(root, (node) => nodes.isMember(node) && nodes.keyName(node) === '_super');
}

/** Whether an accessor may look at its first argument, which is the property's name. */
export function readsKey(fn: t.Node): boolean {
  if (!nodes.isFunction(fn)) return true;
  const [key] = fn.params.filter((each) => nodes.dottedName(each) !== 'this');
  if (key && key.type !== 'Identifier') return true;
  return nodes.someNode(
    fn.body,
    (node) => node.type === 'Identifier' && (node.name === key?.name || node.name === 'arguments'),
  );
}
