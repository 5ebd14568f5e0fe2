// A test that silences a method of `Ember.Logger` for a while. Its callers move to `console`, and
// Ember's own Logger calls `console` too, so the patch reaches them all only if it moves along.
import type * as t from '@babel/types';
import { isFunction } from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { emberMembers } from '../namespace.js';
import type { EmberPackage } from '../project/package.js';
import { isTestFile } from '../services/declare.js';
import { NATIVES } from './homes.js';
import { isWritten } from './roots.js';

/** Before this, the Logger held on to the methods that `console` had at the start. */
const CALLS_CONSOLE_SINCE = '3.2';

/** Any other function would also be handed what is written to `console` itself. */
const doesNothing = (node: t.Node): boolean =>
  isFunction(node) &&
  node.body.type === 'BlockStatement' &&
  node.body.body.length === 0 &&
  node.params.every(({ type }) => type === 'Identifier');

const assignedValue = (node: t.Node | undefined): t.Node | undefined =>
  node?.type === 'AssignmentExpression' && node.operator === '=' ? node.right : undefined;

/** Whether `node` is a variable that is given nothing but one of `reads`. */
function isSaved(script: Script, node: t.Node, reads: t.Node[]): boolean {
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const declarator = binding?.path.node;
  if (!binding || declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier')
    return false;
  const values = [
    ...(declarator.init ? [declarator.init] : []),
    ...binding.constantViolations.map((each) => assignedValue(each.node)),
  ];
  return values.length > 0 && values.every((value) => value && reads.includes(value));
}

/** Whether a test only replaces the method at `path` with an empty function, and puts it back. */
export function isSilenced(script: Script, owner: EmberPackage, path: string): boolean {
  if (!path.startsWith('Logger.') || !NATIVES.has(path)) return false;
  if (!owner.targetVersion.atLeast(CALLS_CONSOLE_SINCE) || !isTestFile(owner, script.path))
    return false;
  const uses = emberMembers(script).flatMap((each) => (each.path === path ? each.node : []));
  if (uses.some((node) => node.type === 'ObjectProperty' || bindingAt(script, node, 'console')))
    return false;
  const reads = uses.filter((node) => !isWritten(script, node));
  const others = uses
    .filter((node) => isWritten(script, node))
    .map((node) => assignedValue(parentOf(script, node)))
    .filter((value) => !value || !doesNothing(value));
  return others.length > 0 && others.every((value) => value && isSaved(script, value, reads));
}
