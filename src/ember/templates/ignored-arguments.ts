// A template-only component has no `this`, so a bare name or `this.x` renders nothing there.
import type { TemplateContext } from '../template-transform.js';
import { callersOf } from './callers.js';
import { byArgument } from './invocations.js';
import type { Place } from './sites.js';

export const IGNORED_ARGUMENT = {
  'argument-was-ignored':
    'The component is template-only, so this rendered nothing, although a caller may pass the argument. With @ the argument shows. Check that the page should show it.',
};

/** Where `@name` would get a value that the template does not see today. */
export function ignoredArgument(
  name: string,
  context: TemplateContext,
): { place?: Place } | undefined {
  const owner = context.owner();
  if (owner.kind !== 'classless' || owner.hasImplicitClass) return undefined;
  // A template in a script may be invoked as a value, under any name.
  if (context.file.kind === 'script') return {};
  const { invocations, unknown } = callersOf(context);
  const [place] = byArgument(invocations).get(name) ?? [];
  return place || unknown !== undefined ? { place } : undefined;
}
