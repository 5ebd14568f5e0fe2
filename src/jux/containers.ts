// Finds each JUX container in a file, and follows it to every call made on it.
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../syntax/script-nodes.js';
import { originOf } from '../syntax/script-origins.js';
import { findNodes, pathOf } from '../syntax/script-query.js';
import { spanOf, type Script } from '../syntax/script.js';

export interface MethodCall {
  /** Undefined where the name is computed. */
  name: string | undefined;
  member: nodes.MemberNode;
  /** Undefined where the method is mentioned but not called. */
  call?: nodes.CallNode;
  /** Whether the receiver can only be this container. */
  isCertain: boolean;
}

export interface Container {
  /** Undefined for a container that is made elsewhere. */
  creation?: nodes.CallNode | t.NewExpression;
  /** In source order. */
  calls: MethodCall[];
  /** Where it is handed to other code. */
  handovers: NodePath[];
}

/** Going by their names, these return something other than the container. */
const ACCESSOR = /^(get|find|query|is|has|to|create|clone)([A-Z]|$)/;

function isJux(script: Script, node: t.Node, name: 'container' | 'Container'): boolean {
  const { module, path = [] } = originOf(script, node) ?? {};
  const owner = path.slice(0, -1).join('.');
  if (module === undefined)
    return path.at(-1) === name && /^((window|globalThis)\.)?jux$/.test(owner);
  return (
    /^juxscript(\/|$)/.test(module) && path.at(-1) === name && /^(default\.?)?(jux)?$/.test(owner)
  );
}

export function findContainers(script: Script): Container[] {
  const creations = [
    ...findNodes(script, 'CallExpression').filter(({ callee }) =>
      isJux(script, callee, 'container'),
    ),
    ...findNodes(script, 'OptionalCallExpression').filter(({ callee }) =>
      isJux(script, callee, 'container'),
    ),
    ...findNodes(script, 'NewExpression').filter(({ callee }) =>
      isJux(script, callee, 'Container'),
    ),
  ];
  const containers = [...new Set(creations)].map((creation) => ({
    creation,
    ...trace(script, [pathOf(script, creation)], true),
  }));
  const known = new Set(containers.flatMap(({ calls }) => calls.map(({ member }) => member)));
  const { calls } = trace(script, madeElsewhere(script), false);
  return [
    ...containers,
    { calls: calls.filter(({ member }) => !known.has(member)), handovers: [] },
  ];
}

/** Variables typed `Container`, and `this` in a subclass of it. */
function madeElsewhere(script: Script): NodePath[] {
  const typed = findNodes(script, 'TSTypeReference').flatMap(({ typeName }) => {
    const declared =
      isJux(script, typeName, 'Container') &&
      pathOf(script, typeName).parentPath?.parentPath?.parentPath;
    return declared && declared.isIdentifier()
      ? (declared.scope.getBinding(declared.node.name)?.referencePaths ?? [])
      : [];
  });
  const inSubclass = findNodes(script, 'ThisExpression')
    .map((node) => pathOf(script, node))
    .filter((path) => {
      const parent = (path.findParent((outer) => outer.isClass())?.node as t.Class | undefined)
        ?.superClass;
      return parent && isJux(script, parent, 'Container');
    });
  return [...typed, ...inSubclass];
}

function trace(
  script: Script,
  starts: NodePath[],
  isCertain: boolean,
): Omit<Container, 'creation'> {
  const calls: MethodCall[] = [];
  const handovers: NodePath[] = [];
  const seen = new Set<t.Node>();

  function follow(path: NodePath, isCertain: boolean): void {
    const { node, parent, parentPath } = path;
    if (seen.has(node) || !parentPath) return;
    seen.add(node);
    if (nodes.isMember(parent) && parent.object === node) {
      const name = nodes.keyName(parent);
      const outer = parentPath.parent;
      const call = nodes.isCall(outer) && outer.callee === parent ? outer : undefined;
      calls.push({ name, member: parent, call, isCertain });
      if (call && !ACCESSOR.test(name ?? '')) follow(pathOf(script, call), isCertain);
    } else if (nodes.unwrap(parent) !== parent) follow(parentPath, isCertain);
    else if (/^(Conditional|Logical|Await|Sequence)Expression$/.test(parent.type))
      follow(parentPath, false);
    else if (parent.type !== 'ExpressionStatement') followStored(path, isCertain);
  }

  function followStored(path: NodePath, isCertain: boolean): void {
    const { parent, parentPath, scope } = path;
    const target =
      parent.type === 'VariableDeclarator'
        ? parent.id
        : parent.type === 'AssignmentExpression'
          ? parent.left
          : undefined;
    const binding = target?.type === 'Identifier' ? scope.getBinding(target.name) : undefined;
    if (parentPath?.isAssignmentExpression()) follow(parentPath, isCertain);
    if (!binding) handovers.push(path);
    for (const next of binding?.referencePaths ?? reappearances(script, path, target)) {
      if (next.isExpression())
        follow(next, isCertain && binding !== undefined && isSetOnce(binding));
    }
  }

  for (const start of starts) follow(start, isCertain);
  return { calls: calls.sort((a, b) => spanOf(a.member).end - spanOf(b.member).end), handovers };
}

function isSetOnce({ path: { node }, constantViolations }: Binding): boolean {
  const isEmpty = node.type === 'VariableDeclarator' && !node.init;
  return constantViolations.length === (isEmpty ? 1 : 0);
}

/** Where a value that is returned, passed or put in a property may turn up again in this file. */
function reappearances(script: Script, path: NodePath, target: t.Node | undefined): NodePath[] {
  const { parent, scope, listKey, key } = path;
  const membersNamed = (name: string | undefined): NodePath[] =>
    findNodes(script, 'MemberExpression')
      .filter((member) => name !== undefined && nodes.keyName(member) === name)
      .map((member) => pathOf(script, member));
  if (target || /Property$/.test(parent.type)) return membersNamed(nodes.keyName(target ?? parent));

  if (nodes.isCall(parent) && listKey === 'arguments' && parent.callee.type === 'Identifier') {
    const declared = scope.getBinding(parent.callee.name)?.path.node;
    const callee = declared?.type === 'VariableDeclarator' ? declared.init : declared;
    const param = nodes.isFunction(callee) ? callee.params[Number(key)] : undefined;
    if (param?.type !== 'Identifier') return [];
    return pathOf(script, param).scope.getBinding(param.name)?.referencePaths ?? [];
  }
  const isReturned = parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression';
  const maker = isReturned ? path.getFunctionParent() : undefined;
  if (!maker) return [];
  const named = maker.isFunctionDeclaration() || maker.isMethod() ? maker.node : maker.parent;
  const name = 'id' in named && named.id ? nodes.dottedName(named.id) : undefined;
  const mentions = name
    ? maker.parentPath.scope.getBinding(name)?.referencePaths
    : membersNamed(nodes.keyName(named));
  return (mentions ?? []).flatMap(
    (mention) => (mention.key === 'callee' && mention.parentPath) || [],
  );
}
