// Where a value that is returned, passed, or put in a property or a collection may turn up again in
// its file.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../syntax/script/nodes.js';
import { findNodes, pathOf } from '../syntax/script/query.js';
import type { Script } from '../syntax/script/script.js';

export function reappearances(
  script: Script,
  path: NodePath,
  target: t.Node | undefined,
): NodePath[] {
  const { parent, parentPath, scope, listKey, key } = path;
  if (nodes.isMember(target) && target.computed)
    return itemsOf(script, sameAs(script, target.object));
  if (target || /Property$/.test(parent.type))
    return membersNamed(script, nodes.keyName(target ?? parent));
  if (parentPath?.isArrayExpression()) return itemsOf(script, [parentPath]);
  if (nodes.isCall(parent) && listKey === 'arguments') {
    const { callee } = parent;
    if (nodes.isMember(callee))
      return /^(push|unshift|set|add)$/.test(nodes.keyName(callee) ?? '')
        ? itemsOf(script, sameAs(script, callee.object))
        : [];
    const declared = scope.getBinding(nodes.dottedName(callee) ?? '')?.path.node;
    const fn = declared?.type === 'VariableDeclarator' ? declared.init : declared;
    return nodes.isFunction(fn) ? usesOfNames(script, fn.params[Number(key)]) : [];
  }
  const isReturned = parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression';
  const maker = isReturned ? path.getFunctionParent() : undefined;
  if (!maker) return [];
  if (maker.listKey === 'arguments') return itemsOf(script, [maker.parentPath]);
  const named = maker.isFunctionDeclaration() || maker.isMethod() ? maker.node : maker.parent;
  const name = 'id' in named && named.id ? nodes.dottedName(named.id) : undefined;
  const mentions = name
    ? maker.parentPath.scope.getBinding(name)?.referencePaths
    : membersNamed(script, nodes.keyName(named));
  return (mentions ?? []).flatMap(
    (mention) => (mention.key === 'callee' && mention.parentPath) || [],
  );
}

function membersNamed(script: Script, name: string | undefined): NodePath[] {
  return findNodes(script, 'MemberExpression')
    .filter((member) => name !== undefined && nodes.keyName(member) === name)
    .map((member) => pathOf(script, member));
}

/** The other mentions of a variable or a property. */
function sameAs(script: Script, node: t.Node): NodePath[] {
  return node.type === 'Identifier'
    ? usesOfNames(script, node)
    : membersNamed(script, nodes.keyName(node));
}

function usesOfNames(script: Script, pattern: t.Node | undefined): NodePath[] {
  const path = pattern && pathOf(script, pattern);
  return Object.keys(path?.getBindingIdentifiers() ?? {}).flatMap(
    (name) => path?.scope.getBinding(name)?.referencePaths ?? [],
  );
}

/** Where an item of one of the collections may appear. */
function itemsOf(script: Script, starts: NodePath[]): NodePath[] {
  const collections = new Set(starts);
  const items: NodePath[] = [];
  for (const { parent, parentPath, key } of collections) {
    const holder = storedIn(parent);
    if (holder?.type === 'ArrayPattern') items.push(...usesOfNames(script, holder));
    else if (holder) for (const use of sameAs(script, holder)) collections.add(use);
    if (parent.type === 'ForOfStatement') items.push(...usesOfNames(script, parent.left));
    if (!nodes.isMember(parent) || key !== 'object' || !parentPath) continue;
    if (parent.computed) items.push(parentPath);
    const call = parentPath.parentPath;
    if (!call?.isCallExpression()) continue;
    const [callback] = call.node.arguments;
    if (nodes.isFunction(callback)) items.push(...usesOfNames(script, callback.params[0]));
    const method = nodes.keyName(parent) ?? '';
    if (/^(get|at|find|pop|shift)$/.test(method)) items.push(call);
    if (/^(values|filter|slice|concat|reverse|sort)$/.test(method)) collections.add(call);
  }
  return items;
}

/** What a declaration or an assignment stores its value in. */
export function storedIn(node: t.Node): t.Node | undefined {
  if (node.type === 'VariableDeclarator') return node.id;
  return node.type === 'AssignmentExpression' ? node.left : undefined;
}
