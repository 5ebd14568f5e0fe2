// Whether anything can be watching an array, in which case Ember must hear of its changes.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, pathOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { kindOf } from './receivers.js';

const MAKES_NEW = /^(map|filter|slice|concat|split|toArray|compact|uniq|keys|values|from|\w+By)$/;
const KEEPS_TO_ITSELF =
  /^(length|push|unshift|(push|unshift)Object|includes|indexOf|join|slice|\w+By|objectAt|(first|last)Object)$/;

/** An array that this very expression makes. */
export function isFresh(script: Script, wrapped: t.Node): boolean {
  const node = nodes.unwrap(wrapped);
  if (node.type === 'ArrayExpression') return true;
  if (!nodes.isCall(node) || !/^(native|derived)$/.test(kindOf(script, node))) return false;
  const name = nodes.calleeName(node) ?? '';
  return /^(sort|reverse)$/.test(name) && nodes.isMember(node.callee)
    ? isFresh(script, node.callee.object)
    : MAKES_NEW.test(name);
}

/** A fresh array, or a variable's own array that no other code has seen when `node` runs. */
export function isUnobserved(script: Script, node: t.Node): boolean {
  if (node.type !== 'Identifier') return isFresh(script, node);
  const binding = bindingAt(script, node, node.name);
  const declarator = binding?.constant ? binding.path.node : undefined;
  if (!binding || declarator?.type !== 'VariableDeclarator') return false;
  if (declarator.id.type !== 'Identifier' || !declarator.init) return false;
  const block = binding.path.parentPath?.parent;
  if (!isFresh(script, declarator.init) || block?.type !== 'BlockStatement') return false;
  const escapes = binding.referencePaths.filter((reference) => !keepsToItself(reference));
  let statement = pathOf(script, node);
  for (; statement.parent !== block; statement = statement.parentPath) {
    if (!statement.parentPath) return false;
    if (statement.isFunction() && !runsAtOnce(statement)) return escapes.length === 0;
  }
  const { end } = spanOf(statement.node);
  const isHoisted = (reference: NodePath): boolean =>
    reference.findParent((up) => up.isFunctionDeclaration() && up.parent === block) !== null;
  if (statement.isFunctionDeclaration()) return escapes.length === 0;
  return escapes.every((each) => spanOf(each.node).start >= end && !isHoisted(each));
}

function keepsToItself({ node, parent, parentPath }: NodePath): boolean {
  if (!nodes.isMember(parent) || parent.object !== node) return false;
  const name = nodes.keyName(parent) ?? '';
  const isResultUnused = parentPath?.parentPath?.parent.type === 'ExpressionStatement';
  return KEEPS_TO_ITSELF.test(name) || (/Objects?$/.test(name) && isResultUnused);
}

function runsAtOnce({ node, parent }: NodePath<t.Function>): boolean {
  if (node.async || node.generator || !nodes.isCall(parent)) return false;
  return /^(forEach|map|filter|reduce)$/.test(nodes.calleeName(parent) ?? '');
}
