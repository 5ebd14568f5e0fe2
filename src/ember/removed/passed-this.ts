// The `this` behind a name: in a constant, or in a parameter to which every caller passes it.
import type * as t from '@babel/types';
import { dottedName, isCall, someNode } from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';

/** All calls of a function, if it has a name that is used for nothing else. */
function callsOf(script: Script, fn: t.Node): t.Node[][] | undefined {
  const parent = parentOf(script, fn);
  const isNamedOutside = parent?.type === 'VariableDeclarator' && !('id' in fn && fn.id);
  const id = fn.type === 'FunctionDeclaration' ? fn.id : isNamedOutside ? parent.id : undefined;
  if (!parent || id?.type !== 'Identifier') return undefined;
  if (someNode(fn, (node) => dottedName(node) === 'arguments')) return undefined;
  const binding = bindingAt(script, parent, id.name);
  if (!binding?.constant) return undefined;
  // Babel counts an `export` among the references.
  const calls = binding.referencePaths.map(({ node, parent: call }) =>
    isCall(call) && call.callee === node ? call.arguments : undefined,
  );
  return calls.every((each) => each !== undefined) ? calls : undefined;
}

/** Each `this` that `node` may be. It is empty where `node` may be anything else. */
export function thisBehind(script: Script, node: t.Node): t.Node[] {
  const value = constantValue(script, node);
  if (value.type === 'ThisExpression') return [value];
  const binding = value.type === 'Identifier' ? bindingAt(script, value, value.name) : undefined;
  if (binding?.kind !== 'param' || !binding.constant || !binding.path.isIdentifier()) return [];
  const { parent, key } = binding.path;
  if (typeof key !== 'number') return [];
  const passed = (callsOf(script, parent) ?? []).map((given) => {
    const isShifted = given.slice(0, key).some(({ type }) => type === 'SpreadElement');
    const argument = isShifted ? undefined : given[key];
    return argument && constantValue(script, argument);
  });
  return passed.every((each) => each?.type === 'ThisExpression') ? passed : [];
}
