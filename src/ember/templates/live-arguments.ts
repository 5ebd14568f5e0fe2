// A classic component's `this.x` is a copy from its last render. `@x` is the caller's binding itself.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import { isElement, plainName, type Reference } from '../../syntax/template/template-index.js';
import { fullNamesOf } from '../access/container.js';
import { possibleReceivers } from '../access/receivers.js';
import { wholeClassAt, type WholeClass } from '../classes/whole-class.js';
import type { TemplateContext } from '../template-transform.js';
import { classesRendering } from './arguments.js';
import { BINDING_READER, bindingReader, mayBeRenewed } from './binding-readers.js';
import { componentNamed } from './components.js';
import { followValue } from './flow.js';
import { invocationsOf } from './invocations.js';
import type { Sink } from './sinks.js';
import { placeOf, type Place, type TemplateSite } from './sites.js';
import { hasHook, usesWillDestroy } from './teardown.js';

export const LIVE_ARGUMENT = {
  'read-between-renders':
    "The property is a copy from the last render, and @ would give the caller's own binding, which may have changed since. If that does no harm, write @ yourself.",
  ...BINDING_READER,
};

interface Given {
  value: ASTv1.Expression | ASTv1.AttrNode['value'];
  site: TemplateSite;
}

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
  if (reference.role === 'value' && !reference.call.attribute) return undefined;
  const classes = classesRendering(context).classes.filter(
    ({ base }) => base !== 'glimmer-component',
  );
  if (classes.length === 0) return undefined;
  const sinks = followValue(reference, context, { untilCopied: true });
  const late = (sinks.some(isCalledByEmber) && mutGiver(name, classes)) || sinks.find(readsLate);
  if (late) return { reason: 'read-between-renders', place: late };
  const place = bindingReader(reference, context, () =>
    valuesGiven(name, classes).some(({ value }) => mayBeRenewed(value)),
  );
  return place && { reason: 'sees-the-binding', place };
}

function readsLate(sink: Sink): boolean {
  const { home } = sink.site;
  switch (sink.kind) {
    case 'write':
      return false;
    case 'argument':
      return componentReadsLate(sink, sink.component, sink.key);
    case 'escape': {
      const { key = '', components = [] } = possibleReceivers(sink) ?? {};
      return components.some(({ name }) => componentReadsLate(sink, name, key));
    }
    default:
      // A helper's positional arguments are read before it runs.
      if (sink.kind === 'helper' && typeof sink.position === 'number' && !sink.isDerived)
        return false;
      return sink.name === 'will-destroy' || hasHook(home, sink.module);
  }
}

/** It reads the argument in teardown, or after a call that may have changed the caller's state. */
function componentReadsLate(
  { site: { home }, isDerived }: Sink,
  name: string,
  key: string,
): boolean {
  const classFile = componentNamed(home, name)?.classFile;
  if (!classFile) return false;
  const { base, parts } = wholeClassAt(home, classFile);
  // A classic component takes a copy of its own, though not of what an action has curried.
  if (base !== 'glimmer-component' && !isDerived) return false;
  const mention = new RegExp(`\\b${key.replace(/\W/g, '\\$&')}\\b`);
  const readers = parts.filter(({ script, node }) => mention.test(script.source(node)));
  if (readers.length === 0) return false;
  return (
    hasHook(home, classFile) ||
    usesWillDestroy(home, name) ||
    readers.some(({ script, node }) =>
      nodes.someNode(node, (each) => mention.test(afterFirstCall(script, each))),
    )
  );
}

/** The rest of a method's text, once a call other than that of `super` has returned. */
function afterFirstCall(script: Script, method: t.Node): string {
  if (!nodes.isFunction(method) || ('kind' in method && method.kind === 'get')) return '';
  let from = script.text.length;
  nodes.walk(method, (node) => {
    if (nodes.isCall(node) && !/super|\bget$/.test(script.source(node.callee)))
      from = Math.min(from, node.end ?? from);
  });
  return script.text.slice(from, method.end ?? 0);
}

function isCalledByEmber({ user, path, isDerived }: Sink): boolean {
  if (isElement(user) || isDerived || path.length > 0) return false;
  return /^(action|fn)$/.test(user.name ?? '') && user.node.params[0]?.type === 'PathExpression';
}

/** `(action this.x)` calls the value of a `(mut …)` argument, and `(action @x)` sets it. */
function mutGiver(name: string, classes: WholeClass[]): Place | undefined {
  const given = valuesGiven(name, classes).find(
    ({ value }) => 'params' in value && plainName(value.path) === 'mut',
  );
  return given && placeOf(given.site, given.value);
}

/** What callers pass under this name, or by position. */
function valuesGiven(name: string, classes: WholeClass[]): Given[] {
  return classes
    .flatMap((whole) =>
      fullNamesOf(whole).flatMap((each) =>
        invocationsOf(whole.home, each.replace(/^component:/, '')),
      ),
    )
    .flatMap(({ named, positional, site }) => {
      const value = named.get(name);
      return (value ? [value] : positional).map((each) => ({ value: each, site }));
    });
}
