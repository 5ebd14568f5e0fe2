// Whether a property of a component's `this` can be read as an `@argument` instead.
import { memoize, memoizeWeakly } from '../../syntax/lazy.js';
import { COMPONENT_MEMBERS, isReservedArgument } from './built-ins.js';
import { addedComponentMembers } from '../classes/component-members.js';
import type { TemplateContext } from '../template-transform.js';
import { writesProperty } from './template-writes.js';

export const ARGUMENT_OBSTACLES = {
  'reserved-name': 'This name cannot follow @. Rename the argument here and in every caller.',
  'written-to':
    'The template changes this property, so it is state and not just an argument. Keep it in a class, or pass an action up.',
  injected: 'The app injects this property into components. Declare it in a class, as a service.',
  'component-member':
    "This is a member of Ember's classic component, not an argument. Give the component a class, or stop using it.",
};

export type ArgumentObstacle = keyof typeof ARGUMENT_OBSTACLES;

const CLAUSES: Record<ArgumentObstacle, string> = {
  'reserved-name': 'is not a valid argument name',
  'written-to': 'is written to by the template',
  injected: 'is given to every component by the app',
  'component-member': "is a member of Ember's component class",
};

const written = memoizeWeakly(({ template, home }: TemplateContext) =>
  memoize((name: string) => writesProperty(template, home, name)),
);

export function argumentObstacle(
  name: string,
  context: TemplateContext,
): { reason: ArgumentObstacle; clause: string } | undefined {
  let reason: ArgumentObstacle | undefined;
  if (isReservedArgument(name)) reason = 'reserved-name';
  else if (COMPONENT_MEMBERS.has(name)) reason = 'component-member';
  else if (addedComponentMembers(context.home).has(name)) reason = 'injected';
  else if (written(context)(name)) reason = 'written-to';
  return reason && { reason, clause: CLAUSES[reason] };
}
