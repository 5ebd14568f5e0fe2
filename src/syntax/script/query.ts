// Finding nodes with jscodeshift, and names with Babel's scopes: jscodeshift's know no block scope.
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { lazyPackage, memoizeWeakly } from '../../core/lazy.js';
import type { Script } from './script.js';

const jscodeshift = lazyPackage<typeof import('jscodeshift')>('jscodeshift');
const traverse = lazyPackage<{ default: typeof import('@babel/traverse').default }>(
  '@babel/traverse',
);

export type NodeOf<Type extends t.Node['type']> = Extract<t.Node, { type: Type }>;

const nodesOf = memoizeWeakly((script: Script): t.Node[] => {
  const j = jscodeshift();
  // jscodeshift describes Babel's nodes with types of its own; they are the same objects.
  const nodes = j(script.ast as never)
    .find(j.Node)
    .nodes() as unknown as t.Node[];
  return [...new Set(nodes)].sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
});

/** Every node of one type, in source order. */
export function findNodes<Type extends t.Node['type']>(script: Script, type: Type): NodeOf<Type>[] {
  return nodesOf(script).filter((node): node is NodeOf<Type> => node.type === type);
}

const pathsOf = memoizeWeakly((script: Script) => {
  const paths = new Map<t.Node, NodePath>();
  traverse().default(script.ast, { enter: (path: NodePath) => void paths.set(path.node, path) });
  return paths;
});

export function pathOf(script: Script, node: t.Node): NodePath {
  const path = pathsOf(script).get(node);
  if (!path) throw new Error(`a ${node.type} is missing from its own file's tree`);
  return path;
}

/** The declaration that `name` refers to at `node`; none for a global. */
export function bindingAt(script: Script, node: t.Node, name: string): Binding | undefined {
  return pathOf(script, node).scope.getBinding(name);
}
