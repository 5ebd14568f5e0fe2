// A classic component's `this.x` is a copy from its last render. `@x` is the caller's binding itself.
import { isElement, type Reference } from '../../syntax/template/template-index.js';
import type { TemplateContext } from '../template-transform.js';
import { classesRendering } from './arguments.js';
import { BINDING_READER, bindingReader, opensCell } from './binding-readers.js';
import { readsAfterListener } from './earlier-listeners.js';
import { followValue } from './flow.js';
import { isGivenRenewed, mutGiver } from './given-values.js';
import { readsLate } from './late-readers.js';
import { ORIGIN_READER, unlikeProperty, unseenChange } from './origin-readers.js';
import type { Sink } from './sinks.js';
import type { Place } from './sites.js';

export const LIVE_ARGUMENT = {
  'read-between-renders':
    "The property is a copy from the last render, and @ would give the caller's own binding, which may have changed since. If that does no harm, write @ yourself.",
  ...BINDING_READER,
  ...ORIGIN_READER,
};

interface LiveReader {
  reason: keyof typeof LIVE_ARGUMENT;
  place: Place;
}

/** Where code may tell the copy of the argument `name` from the binding. */
export function liveReader(
  reference: Reference,
  name: string,
  context: TemplateContext,
): LiveReader | undefined {
  const { classes } = classesRendering(context);
  if (classes.length === 0) return undefined;
  const origin = unlikeProperty(reference, name, context, classes);
  if (origin) return { reason: 'not-given-a-property', place: origin };
  // A Glimmer component's `this.args.x` is no copy.
  const isCopy = classes.some(({ base }) => base !== 'glimmer-component');
  const change = isCopy ? unseenChange(name, classes) : undefined;
  if (change) return { reason: 'sees-the-binding', place: change };
  if (reference.role === 'value' && !reference.call.attribute) return undefined;
  const sinks = followValue(reference, context, {
    withDerived: true,
    untilCopied: true,
    hasSteadyFunctions: true,
  });
  const mut = sinks.some(isCalledByEmber) ? mutGiver(name, classes) : undefined;
  if (mut) return { reason: 'read-between-renders', place: mut };
  if (!isCopy) {
    const place = sinks.find(opensCell);
    return place && { reason: 'sees-the-binding', place };
  }
  const late = sinks.find((sink) => readsLate(sink, 'a-call') || readsAfterListener(sink));
  if (late) return { reason: 'read-between-renders', place: late };
  const place = bindingReader(reference, context, () => isGivenRenewed(name, classes));
  return place && { reason: 'sees-the-binding', place };
}

function isCalledByEmber({ user, path, isDerived }: Sink): boolean {
  if (isElement(user) || isDerived || path.length > 0) return false;
  return /^(action|fn)$/.test(user.name ?? '') && user.node.params[0]?.type === 'PathExpression';
}
