// The positional arguments of a helper or modifier: a native array on which `A` throws.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { placeOf } from './reads.js';

/** Which parameter takes them, by the function's name or by what it is given to. */
const POSITIONS = new Map([
  ['helper', 0],
  ['compute', 0],
  ['modifier', 1],
  ['modify', 1],
]);

const MAKES_ONE = /['"](@ember\/component\/helper|ember-modifier)['"]|\bHelper\.(helper|extend)\(/;

function parameterAt(script: Script, node: t.Node): NodePath | undefined {
  if (node.type !== 'Identifier' || !MAKES_ONE.test(script.text)) return undefined;
  const binding = bindingAt(script, node, node.name);
  if (binding?.kind !== 'param') return undefined;
  const declared = binding.path.node;
  const name = declared.type === 'AssignmentPattern' ? declared.left : declared;
  return name.type === 'Identifier' ? binding.path : undefined;
}

/** The parameter's function, and each mention of that function's name. */
function mentionsOf({ parentPath: fn }: NodePath): NodePath[] {
  if (!fn) return [];
  const holder = fn.isFunctionDeclaration() ? fn : fn.parentPath;
  const id = holder && 'id' in holder.node ? holder.node.id : undefined;
  const binding = id?.type === 'Identifier' ? holder?.parentPath?.scope.getBinding(id.name) : null;
  return [fn, ...(binding?.referencePaths ?? [])];
}

function roleOf(script: Script, { node, parent }: NodePath): string {
  if (!nodes.isCall(parent)) return nodes.keyName(node) ?? nodes.keyName(parent) ?? '';
  const name = (parent.arguments[0] === node && nodes.calleeName(parent)) || '';
  return script.imports.get(name)?.name ?? name;
}

export function isPositional(script: Script, node: t.Node): boolean {
  const parameter = parameterAt(script, node);
  if (!parameter) return placeOf(script, node) === 'this.args.positional';
  return mentionsOf(parameter).some((at) => POSITIONS.get(roleOf(script, at)) === parameter.key);
}

/** The file may also hand them on to another of its functions. */
export function mayBePositional(script: Script, given: t.Node, seen: t.Node[] = []): boolean {
  const node = constantValue(script, given);
  if (isPositional(script, node)) return true;
  const parameter = parameterAt(script, node);
  if (!parameter || seen.includes(parameter.node)) return false;
  return mentionsOf(parameter).some(({ node: callee, parent }) => {
    const isCalled = nodes.isCall(parent) && parent.callee === callee;
    const passed = isCalled ? parent.arguments[Number(parameter.key)] : undefined;
    return passed !== undefined && mayBePositional(script, passed, [...seen, parameter.node]);
  });
}
