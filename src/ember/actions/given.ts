// What a variable in a test stands for, through the parameters of the test's own functions.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { allCalls } from '../../syntax/script/possible-values.js';
import { bindingAt, pathOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';

const MAX_DEPTH = 4;

/** What a parameter, or a part of its pattern, gets at each call. A gap is a call without it. */
function passedTo(script: Script, path: NodePath): (t.Node | undefined)[] | undefined {
  const { node, parent, parentPath, key, listKey } = path;
  if (!parentPath) return undefined;
  if (listKey === 'params' && node.type !== 'RestElement')
    return allCalls(script, parentPath)?.map((call) => call.arguments[Number(key)]);
  if (parent.type === 'AssignmentPattern')
    return passedTo(script, parentPath)?.map((each) => each ?? parent.right);
  const name = parent.type === 'ObjectProperty' ? nodes.keyName(parent) : undefined;
  const objects = name && parentPath.parentPath && passedTo(script, parentPath.parentPath);
  const isSpelled = (each: t.Node | undefined): boolean =>
    each?.type === 'ObjectExpression' &&
    each.properties.every((property) => nodes.keyName(property) !== undefined);
  return objects && objects.every(isSpelled)
    ? objects.map((each) => nodes.propertyValue(each, name))
    : undefined;
}

/** The expressions that `given` may be. One that cannot be followed stands for itself. */
export function valuesGiven(script: Script, given: t.Node, depth = 0): t.Node[] {
  const node = constantValue(script, given);
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  if (!binding?.constant || depth > MAX_DEPTH) return [node];
  if (binding.path.isFunctionDeclaration()) return [binding.path.node];
  const passed = binding.kind === 'param' && passedTo(script, pathOf(script, binding.identifier));
  return passed
    ? passed.flatMap((each) => (each ? valuesGiven(script, each, depth + 1) : []))
    : [node];
}
