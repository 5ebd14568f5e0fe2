// Functions of other objects that templates make run with the instance as `this`.
import { memoizeWeakly } from '../../core/lazy.js';
import type { WholeClass } from '../classes/whole-class.js';
import { COMPONENT_MEMBERS } from '../templates/built-ins.js';
import {
  byArgument,
  dynamicInvocationsOf,
  invocationsOf,
  type Invocation,
} from '../templates/invocations.js';
import { placeOf, type TemplateSite } from '../templates/sites.js';
import { usesOfContext } from '../templates/value-uses.js';
import { NOTIFIES, SETS } from './accessors.js';
import { componentNames } from './container.js';
import { FunctionTrace } from './function-trace.js';
import { ANY_KEY, matches, type Key, type Walk } from './walk.js';

/** Ember calls the member that is named after an event. */
const EVENT =
  /^(click|doubleClick|contextMenu|submit|change|input|drop|drag([A-Z]\w+)?|(touch|key|mouse|focus)[A-Z]\w+|didDestroyElement|willClearRender)$/;

export function followLentFunctions(walk: Walk, whole: WholeClass, sites: TemplateSite[]): void {
  const trace = new FunctionTrace(walk, whole);
  const partials = sites.flatMap((site) => usesOfContext(site).found).map(({ site }) => site);
  for (const site of new Set([...sites, ...partials])) followActions(walk, trace, whole, site);
  if (whole.base === 'glimmer-component') return;

  // An argument becomes a member of a classic component, so a caller's unbound method does too.
  const lists = componentNames(whole).flatMap((name) => [
    invocationsOf(walk.home, name),
    dynamicInvocationsOf(walk.home, name),
  ]);
  for (const invocations of lists)
    for (const name of calledByEmber(invocations)) trace.argument(invocations, [name]);
  walk.whenCalled((called: Key) => {
    const key = called === 'attrs' || called === 'trigger' ? ANY_KEY : called;
    for (const invocations of lists) {
      const names = typeof key === 'string' ? [key] : [...byArgument(invocations).keys()];
      for (const name of names) if (matches(key, name)) trace.argument(invocations, [name]);
    }
  });
}

const calledByEmber = memoizeWeakly((invocations: readonly Invocation[]): string[] =>
  [...byArgument(invocations).keys()].filter(
    (name) =>
      EVENT.test(name) || (COMPONENT_MEMBERS.has(name) && /^(init|actions|did|will)/.test(name)),
  ),
);

/** `{{action this.cart.add}}` runs the function on the template's `this`. */
function followActions(
  walk: Walk,
  trace: FunctionTrace,
  whole: WholeClass,
  site: TemplateSite,
): void {
  for (const { name, node, scope } of site.template.index.calls) {
    const [action] = node.params;
    if (name !== 'action' || !action) continue;
    const last = action.type === 'PathExpression' ? action.original.split('.').at(-1) : undefined;
    if ([SETS, /^setProperties$/, NOTIFIES].some((setter) => setter.test(last ?? '')))
      walk.note('escape', undefined, placeOf(site, node));
    else if (!node.hash.pairs.some(({ key }) => key === 'target'))
      trace.value(action, [], { site, scope, owners: [whole] });
  }
}
