// What the judges of curly invocations and of tags share.
import { manual, type Usage } from '../../core/usage.js';
import { keyName } from '../../syntax/script/nodes.js';
import { dependentsOf } from '../classes/dependents.js';
import { registryOf } from '../project/registry.js';
import type { TemplateContext } from '../template-transform.js';
import { hasAddon } from './addon-syntax.js';
import { ARGUMENT_REASONS, type Verdict } from './built-in-arguments.js';
import { judgeLinkArgument } from './built-in-links.js';
import { judgeListener, type BuiltIn } from './built-in-listeners.js';
import { OVERRULED_REASONS } from './overruled-attributes.js';
import { reopenedBuiltIns } from './reopened-built-ins.js';
import { EMBER_TOO_OLD } from '../version-gate.js';

export const reasons = {
  ...ARGUMENT_REASONS,
  ...OVERRULED_REASONS,
  'unusual-form': 'This invocation has no exact form as a tag. Write the tag yourself.',
  overridden:
    "The app has its own component of this name, or has reopened Ember's, which may read these arguments. Check it, then write the tag yourself.",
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

/** An attribute is no property, so what the app has added to the class would no longer see it. */
export function readByReopening(
  name: string,
  keys: string[],
  at: number,
  { home }: TemplateContext,
): Found | undefined {
  const reads = (key: string): boolean =>
    reopenedBuiltIns(home, name).some(
      (whole) =>
        dependentsOf(whole, key).mentions.some(
          (each) => each.name === key && keyName(each.member) !== 'attributeBindings',
        ) ||
        // A binding to another attribute or to a class.
        whole.parts.some(({ script, node }) =>
          ["'", '"'].some((quote) => script.source(node).includes(`${quote}${key}:`)),
        ),
    );
  // What ember-link-action does with its argument is known, and the rewrite does the same.
  const isKnown = (key: string): boolean =>
    key === 'invokeAction' && hasAddon(home, 'ember-link-action');
  const key = keys.find((each) => !isKnown(each) && reads(each));
  return key === undefined
    ? undefined
    : manual(at, 'overridden', `The class of \`${name}\` is reopened, and reads \`${key}\`.`);
}

export function overridden(name: string, at: number, { home }: TemplateContext): Found | undefined {
  const registry = registryOf(home);
  const isOwn =
    registry.resolve('component', name) ??
    registry.resolve('component-template', name) ??
    registry.registrations().names.has(`component:${name}`);
  return isOwn ? manual(at, 'overridden', `\`${name}\` is the app's own component.`) : undefined;
}
