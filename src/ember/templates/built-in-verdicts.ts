// What the judges of curly invocations and of tags share.
import { manual, type Usage } from '../../core/usage.js';
import { registryOf } from '../project/registry.js';
import type { TemplateContext } from '../template-transform.js';
import { ARGUMENT_REASONS, type Verdict } from './built-in-arguments.js';
import { judgeLinkArgument } from './built-in-links.js';
import { judgeListener, type BuiltIn } from './built-in-listeners.js';
import { OVERRULED_REASONS } from './overruled-attributes.js';
import { EMBER_TOO_OLD } from '../version-gate.js';

export const reasons = {
  ...ARGUMENT_REASONS,
  ...OVERRULED_REASONS,
  'unusual-form': 'This invocation has no exact form as a tag. Write the tag yourself.',
  overridden:
    'The app has its own component of this name, which may read these arguments. Check it, then write the tag yourself.',
  ...EMBER_TOO_OLD,
};
export type Found = Usage<keyof typeof reasons>;

export type Context = TemplateContext & { mayAddFiles?: boolean };

/** The verdict on an argument whose rewrite depends on the others. */
export function judgeAmong(
  builtIn: BuiltIn,
  key: string,
  route: string | undefined,
  context: Context,
): Verdict | undefined {
  const ofLink = context.mayAddFiles ? judgeLinkArgument(builtIn, key, route, context) : undefined;
  return ofLink ?? judgeListener(builtIn, key, context);
}

export function overridden(name: string, at: number, { home }: TemplateContext): Found | undefined {
  const isOwn =
    registryOf(home).resolveOwn('component', name) ??
    registryOf(home).resolveOwn('component-template', name);
  return isOwn ? manual(at, 'overridden', `\`${name}\` is the app's own component.`) : undefined;
}
