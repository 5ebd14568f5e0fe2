// Finding nodes in an index of one walk, and names with Babel's scopes, which cost far more.
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { addTo } from '../../core/groups.js';
import { lazyPackage, memoizeWeakly } from '../../core/lazy.js';
import { walk } from './nodes.js';
import type { Script } from './script.js';

const traverse = lazyPackage<{ default: typeof import('@babel/traverse').default }>(
  '@babel/traverse',
);

export const loadScopes = (): void => void traverse();

export type NodeOf<Type extends t.Node['type']> = Extract<t.Node, { type: Type }>;

const indexOf = memoizeWeakly((script: Script) => {
  const byType = new Map<string, t.Node[]>();
  const parents = new Map<t.Node, t.Node | undefined>();
  walk(script.ast, (node, parent) => {
    if (parents.has(node)) return false;
    parents.set(node, parent);
    // Lines and columns take half of a tree's memory, and offsets serve instead.
    node.loc = null;
    addTo(byType, node.type, node);
    return true;
  });
  return { byType, parents };
});

/** Every node of one type, in source order. */
export function findNodes<Type extends t.Node['type']>(script: Script, type: Type): NodeOf<Type>[] {
  return [...(indexOf(script).byType.get(type) ?? [])] as NodeOf<Type>[];
}

/** Every node of these types, in the order of a walk. It is far quicker than another walk. */
export function nodesOfTypes(script: Script, types: RegExp): t.Node[] {
  return [...indexOf(script).byType]
    .flatMap(([type, found]) => (types.test(type) ? found : []))
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0) || (b.end ?? 0) - (a.end ?? 0));
}

export function parentOf(script: Script, node: t.Node): t.Node | undefined {
  return indexOf(script).parents.get(node);
}

/** The names that anything but an import may declare, each with whether it may do so below the top. */
const declaredNames = memoizeWeakly((script: Script): Map<string, boolean> => {
  const names = new Map<string, boolean>();
  const add = (pattern: t.Node | null | undefined, isNested: boolean): void => {
    if (!pattern) return;
    walk(pattern, (node) => {
      if (node.type === 'Identifier' && !names.get(node.name)) names.set(node.name, isNested);
    });
  };
  for (const [type, found] of indexOf(script).byType) {
    if (!DECLARES.test(type)) continue;
    for (const node of found) {
      let outer = parentOf(script, node);
      while (outer && /^(Variable|Export\w+)Declaration$/.test(outer.type))
        outer = parentOf(script, outer);
      if ('id' in node) add(node.id, outer?.type !== 'Program' || type.endsWith('Expression'));
      if ('param' in node) add(node.param, true);
      if ('params' in node) for (const param of node.params) add(param, true);
      if (node.type === 'ImportDeclaration' && outer?.type !== 'Program') add(node, true);
    }
  }
  return names;
});

const DECLARES = /Declar|Function|Method|Class|Catch|Type|Interface/;

/** False where the name can only be an import or a global. That saves the cost of scopes. */
export function mayBeDeclared(script: Script, name: string): boolean {
  return declaredNames(script).has(name);
}

/** False where the name means the same all over the file. */
export function mayBeLocal(script: Script, name: string): boolean {
  return declaredNames(script).get(name) === true;
}

/** Starts with the program's path. The others are added as they are asked for. */
const pathsOf = memoizeWeakly((script: Script) => {
  const paths = new Map<t.Node, NodePath>();
  traverse().default(script.ast, {
    Program(path: NodePath) {
      paths.set(path.node, path);
      path.stop();
    },
  });
  return paths;
});

export function pathOf(script: Script, node: t.Node): NodePath {
  const paths = pathsOf(script);
  const parent = paths.has(node) ? undefined : parentOf(script, node);
  for (const [key, value] of Object.entries(parent ?? {})) {
    if (!parent || !(value === node || (Array.isArray(value) && value.includes(node)))) continue;
    const below = pathOf(script, parent).get(key) as NodePath | NodePath[];
    for (const path of [below].flat()) paths.set(path.node, path);
  }
  const path = paths.get(node);
  if (!path) throw new Error(`a ${node.type} is missing from its own file's tree`);
  return path;
}

/** The declaration that `name` refers to at `node`; none for a global. */
export function bindingAt(script: Script, node: t.Node, name: string): Binding | undefined {
  if (!mayBeDeclared(script, name) && !script.imports.has(name)) return undefined;
  return pathOf(script, node).scope.getBinding(name);
}
