// Finding nodes in an index of one walk, and names with Babel's scopes, which cost far more.
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { lazyPackage, memoizeWeakly } from '../../core/lazy.js';
import { walk } from './nodes.js';
import type { Script } from './script.js';

const traverse = lazyPackage<{ default: typeof import('@babel/traverse').default }>(
  '@babel/traverse',
);

export type NodeOf<Type extends t.Node['type']> = Extract<t.Node, { type: Type }>;

const indexOf = memoizeWeakly((script: Script) => {
  const byType = new Map<string, t.Node[]>();
  const parents = new Map<t.Node, t.Node | undefined>();
  walk(script.ast, (node, parent) => {
    if (parents.has(node)) return false;
    parents.set(node, parent);
    const others = byType.get(node.type);
    if (others) others.push(node);
    else byType.set(node.type, [node]);
    return true;
  });
  return { byType, parents };
});

/** Every node of one type, in source order. */
export function findNodes<Type extends t.Node['type']>(script: Script, type: Type): NodeOf<Type>[] {
  return [...(indexOf(script).byType.get(type) ?? [])] as NodeOf<Type>[];
}

export function parentOf(script: Script, node: t.Node): t.Node | undefined {
  return indexOf(script).parents.get(node);
}

const pathsOf = memoizeWeakly((script: Script) => {
  const paths = new Map<t.Node, NodePath>();
  traverse().default(script.ast, { enter: (path: NodePath) => void paths.set(path.node, path) });
  return paths;
});

export function pathOf(script: Script, node: t.Node): NodePath {
  const path = pathsOf(script).get(node) ?? pathBelowParent(script, node);
  if (!path) throw new Error(`a ${node.type} is missing from its own file's tree`);
  return path;
}

/** Babel's traversal passes over a few places, such as the decorators of some parameters. */
function pathBelowParent(script: Script, node: t.Node): NodePath | undefined {
  const parent = parentOf(script, node);
  if (!parent) return undefined;
  const above = pathOf(script, parent);
  return Object.entries(parent)
    .filter(([, value]) => [value].flat().includes(node))
    .flatMap(([key]): NodePath | NodePath[] => above.get(key))
    .find((path) => path.node === node);
}

/** The declaration that `name` refers to at `node`; none for a global. */
export function bindingAt(script: Script, node: t.Node, name: string): Binding | undefined {
  return pathOf(script, node).scope.getBinding(name);
}
