// Finds each JUX container in a file, and follows it to every call made on it.
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../syntax/script/nodes.js';
import { originOf } from '../syntax/script/origins.js';
import { findNodes, pathOf } from '../syntax/script/query.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import { reappearances, storedIn } from './value-flow.js';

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
  /** Part of its life is out of sight, so it can only be listed. */
  isForeign?: boolean;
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
  const foreign = madeElsewhere(script).map(({ creation, starts }) => ({
    creation,
    calls: trace(script, starts, false).calls.filter(({ member }) => !known.has(member)),
    handovers: [],
    isForeign: true,
  }));
  return [...containers, ...foreign];
}

/** Each variable typed `Container`, and each subclass of it. */
function madeElsewhere(script: Script): { creation?: nodes.CallNode; starts: NodePath[] }[] {
  const typed = findNodes(script, 'TSTypeReference').flatMap(({ typeName }) => {
    const declared =
      isJux(script, typeName, 'Container') &&
      pathOf(script, typeName).parentPath?.parentPath?.parentPath;
    return declared && declared.isIdentifier()
      ? { starts: declared.scope.getBinding(declared.node.name)?.referencePaths ?? [] }
      : [];
  });
  const subclasses = [
    ...findNodes(script, 'ClassDeclaration'),
    ...findNodes(script, 'ClassExpression'),
  ]
    .filter(({ superClass }) => superClass && isJux(script, superClass, 'Container'))
    .map((subclass) => {
      const isOwn = (node: t.Node): boolean =>
        pathOf(script, node).findParent((outer) => outer.isClass())?.node === subclass;
      const instances = findNodes(script, 'NewExpression').filter(
        ({ callee }) => subclass.id && nodes.dottedName(callee) === subclass.id.name,
      );
      return {
        creation: findNodes(script, 'CallExpression').find(
          (call) =>
            call.callee.type === 'Super' &&
            isOwn(call) &&
            call.arguments[1]?.type === 'ObjectExpression',
        ),
        starts: [...findNodes(script, 'ThisExpression').filter(isOwn), ...instances].map((node) =>
          pathOf(script, node),
        ),
      };
    });
  return [...typed, ...subclasses];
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
    const target = storedIn(parent);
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
