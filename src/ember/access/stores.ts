// Whether what is stored in a member stays there, or goes on to a setter, an alias or a caller.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import type { WholeClass } from '../classes/whole-class.js';
import { byArgument, dynamicInvocationsOf, invocationsOf } from '../templates/invocations.js';
import { componentNames } from './container.js';

/** Whether a caller may give a classic component this member, which is then bound to the caller's. */
export function isGivenByCaller(owner: WholeClass, key: string): boolean {
  if (owner.base !== 'classic-component') return false;
  const mayBePositional = owner.parts.some(
    ({ script }) =>
      script.text.includes('positionalParams') &&
      script.text.match(/positionalParams[^;}]*/g)?.some((names) => names.includes(key)),
  );
  return (
    mayBePositional ||
    componentNames(owner)
      .flatMap((name) => [invocationsOf(owner.home, name), dynamicInvocationsOf(owner.home, name)])
      .some((invocations) => byArgument(invocations).has(key))
  );
}

/** Setting one of these only replaces its value. */
const KEEPS_VALUE = /^(tracked|reads|oneWay|A|emberArray)$/;

function isSetter(member: t.Node): boolean {
  if ('kind' in member && member.kind === 'set') return true;
  const value = nodes.memberValue(member);
  return [...nodes.decoratorsOf(member), ...(nodes.isCall(value) ? [value] : [])].some((macro) => {
    const name = nodes.isCall(macro) ? nodes.calleeName(macro) : nodes.dottedName(macro);
    if (name !== 'computed' || !nodes.isCall(macro)) return !KEEPS_VALUE.test(name ?? '');
    const last = macro.arguments.at(-1);
    return !nodes.isFunction(last) && nodes.stringValue(last) === undefined;
  });
}

export function hasSetter(owner: WholeClass, key: string): boolean {
  return (owner.members.get(key) ?? []).some(({ node }) => isSetter(node));
}

export function passesOnStores(owner: WholeClass, key: string): boolean {
  return hasSetter(owner, key) || isGivenByCaller(owner, key);
}
