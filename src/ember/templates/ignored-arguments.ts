// A template-only component has no `this`, so a bare name or `this.x` renders nothing there.
import { importersOf } from '../classes/scripts.js';
import { registryOf } from '../project/registry.js';
import type { TemplateContext } from '../template-transform.js';
import { callersOf } from './callers.js';
import { allInvocations, byArgument } from './invocations.js';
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
  const { home, file } = context;
  const owner = context.owner();
  if (owner.kind !== 'classless' || owner.hasImplicitClass) return undefined;
  // A template in a script may be invoked as a value, under any name.
  if (file.kind === 'script') return {};
  const { invocations, unknown } = callersOf(context);
  // A script that imports the component may give it any other name.
  const modules = [file.path, registryOf(home).resolve('component', owner.name) ?? []].flat();
  const isImported = modules.some((path) => importersOf(home, path).length > 0);
  const [place] = byArgument(isImported ? allInvocations(home) : invocations).get(name) ?? [];
  return place || unknown !== undefined ? { place } : undefined;
}
