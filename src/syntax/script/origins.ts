// Where a name comes from: through imports, `require`, AMD, destructuring and constant aliases.
import type { Binding } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from './nodes.js';
import { bindingAt, mayBeDeclared } from './query.js';
import type { Script } from './script.js';

export interface Origin {
  /** Undefined for a global. */
  module?: string;
  /** The export or global, then the members below it. Empty for a module as a whole. */
  path: string[];
}

export function originOf(
  script: Script,
  wrapped: t.Node,
  seen: Binding[] = [],
): Origin | undefined {
  const node = nodes.unwrap(wrapped);
  if (node.type === 'AwaitExpression') return originOf(script, node.argument, seen);
  if (nodes.isMember(node))
    return below(originOf(script, node.object, seen), [nodes.keyName(node)]);
  if (nodes.isCall(node)) {
    const module = nodes.stringValue(node.arguments[0]);
    const isLoad = node.callee.type === 'Import' || nodes.dottedName(node.callee) === 'require';
    return isLoad && module !== undefined ? { module, path: [] } : undefined;
  }
  if (node.type !== 'Identifier') return undefined;
  const binding = mayBeDeclared(script, node.name) ? bindingAt(script, node, node.name) : undefined;
  const imported =
    !binding || binding.kind === 'module' ? script.imports.get(node.name) : undefined;
  if (imported)
    return { module: imported.source, path: imported.name === '*' ? [] : [imported.name] };
  if (!binding) return { path: [node.name] };

  if (!binding.constant || seen.includes(binding)) return undefined;
  const declared = binding.path.node;
  const isVariable = declared.type === 'VariableDeclarator';
  const keys = keysLeadingTo(binding.identifier, isVariable ? declared.id : declared);
  const source = isVariable
    ? declared.init && originOf(script, declared.init, [...seen, binding])
    : originOfParameter(script, binding);
  return keys && below(source ?? undefined, keys);
}

/** A module that AMD's `define`, or `import(…).then`, hands to a callback. */
function originOfParameter(script: Script, { kind, path }: Binding): Origin | undefined {
  const call = kind === 'param' ? path.parentPath?.parent : undefined;
  if (!nodes.isCall(call)) return undefined;
  if (nodes.isMember(call.callee)) {
    const { object } = call.callee;
    const isImport =
      nodes.calleeName(call) === 'then' && nodes.isCall(object) && object.callee.type === 'Import';
    return isImport && path.key === 0 && path.parentPath?.key === 0
      ? originOf(script, object)
      : undefined;
  }
  const modules = call.arguments.find((argument) => argument.type === 'ArrayExpression');
  const module = nodes.stringValue(modules?.elements[Number(path.key)]);
  return /^(define|require)$/.test(nodes.calleeName(call) ?? '') && module !== undefined
    ? { module, path: [] }
    : undefined;
}

function below(origin: Origin | undefined, keys: (string | undefined)[]): Origin | undefined {
  const isStatic = keys.every((key) => key !== undefined);
  return origin && isStatic ? { ...origin, path: [...origin.path, ...keys] } : undefined;
}

/** `['a', 'b']` for the `c` in `{ a: { b: c } }`. */
function keysLeadingTo(target: t.Node, pattern: t.Node): (string | undefined)[] | undefined {
  if (pattern === target) return [];
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    const keys = property.type === 'ObjectProperty' && keysLeadingTo(target, property.value);
    if (keys) return [nodes.keyName(property), ...keys];
  }
  return undefined;
}
