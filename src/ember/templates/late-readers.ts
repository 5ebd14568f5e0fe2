// Whether a binding is handed to something that may read it once the render is over.
import { contains } from '../../core/edits.js';
import { spanOf } from '../../syntax/script/script.js';
import {
  isElement,
  type Call,
  type Element,
  type Reference,
} from '../../syntax/template/template-index.js';
import { directAccessesOf } from '../access/accesses.js';
import { possibleReceivers } from '../access/receivers.js';
import { ALL, dependentsOf, type Mention } from '../classes/dependents.js';
import { isAfterCall, isAfterWait, isUsedAtOnce } from '../classes/read-times.js';
import { wholeClassAt, type WholeClass } from '../classes/whole-class.js';
import { componentNamed } from './components.js';
import { followValue } from './flow.js';
import type { Sink } from './sinks.js';
import type { Place, TemplateSite } from './sites.js';
import { hasHook, TEARDOWN_HOOK, usesWillDestroy } from './teardown.js';

/** What must have gone before a read for it to be late. Teardown always is. */
export type Delay = 'a-call' | 'a-wait';

/** Ember's own, which read nothing once their teardown has begun. */
const BUILT_IN = /^(action|fn|on|query-params|link-to|input|textarea)$/;

/** Where a route's model goes to something that may read it once the route has been left. */
export function readerAfterLeaving(reference: Reference, site: TemplateSite): Place | undefined {
  const { home } = site;
  const isTornDown = (name: string): boolean =>
    hasHook(home, componentNamed(home, name)?.classFile) || usesWillDestroy(home, name);
  const receivers = (sink: Sink): string[] =>
    sink.kind === 'argument'
      ? [sink.component]
      : (possibleReceivers(sink)?.components.map(({ name }) => name) ?? []);
  return followValue(reference, site, { withDerived: true, untilCopied: true }).find(
    (sink) => receivers(sink).some(isTornDown) || readsLate(sink, 'a-wait'),
  );
}

export function readsLate(sink: Sink, delay: Delay): boolean {
  switch (sink.kind) {
    case 'write':
      return false;
    case 'argument':
      return componentReadsLate(sink, sink.component, sink.key, delay);
    case 'modifier':
      // These call their first argument at once, and it may keep a function that it is given.
      return (
        !/^did-(insert|update)$/.test(sink.name) || (sink.isCurried === true && sink.position !== 0)
      );
    case 'helper':
      // A helper's positional arguments are read before it runs.
      return (
        sink.isCurried === true ||
        (typeof sink.position === 'string' && hasHook(sink.site.home, sink.module))
      );
    case 'escape':
      return sink.resets === undefined && escapesToLateReader(sink, delay);
  }
}

function escapesToLateReader(sink: Sink & { kind: 'escape' }, delay: Delay): boolean {
  const { name, position, user, isCurried = false } = sink;
  // An action may keep a function that it is given.
  if (name === 'action' || name === 'fn') return isCurried && position !== 0;
  if (BUILT_IN.test(name ?? '')) return false;
  if (!mayOutlive(user)) return isCurried && name !== undefined;
  const possible = possibleReceivers(sink);
  return (
    possible?.components.some((each) => componentReadsLate(sink, each.name, possible.key, delay)) ??
    true
  );
}

/** A helper gets plain values when it runs. A component or a modifier may read them later. */
function mayOutlive(user: Call | Element): boolean {
  return (
    isElement(user) || user.name === 'component' || /^(content|block|modifier)$/.test(user.place)
  );
}

function componentReadsLate(sink: Sink, name: string, key: string, delay: Delay): boolean {
  const { home } = sink.site;
  // An argument of such a name replaces the hook, in Ember's implicit class too.
  if (sink.isCurried && TEARDOWN_HOOK.test(key)) return true;
  const classFile = componentNamed(home, name)?.classFile;
  if (!classFile) return false;
  const whole = wholeClassAt(home, classFile);
  const isGlimmer = whole.base === 'glimmer-component';
  // A classic component takes a copy, though not of what a function has curried.
  if (!isGlimmer && !sink.isCurried) return false;
  if (!whole.isComplete || isReadFromOutside(whole, isGlimmer ? 'args' : key)) return true;
  const { members, methods, mentions } = dependentsOf(whole, key);
  if (mentions.length === 0) return false;
  const isOnTime = (use: Mention): boolean =>
    !isAfterWait(use) && (delay === 'a-wait' || !isAfterCall(use));
  const canBeKept = (each: Mention): boolean =>
    methods.has(each.name) || sink.isCurried === true || each.name === ALL;
  return (
    hasHook(home, classFile) ||
    usesWillDestroy(home, name) ||
    mentions.some(
      (each) => !isOnTime(each) || (canBeKept(each) && !isUsedAtOnce(each, isOnTime)),
    ) ||
    [...members].some((member) => isReadFromOutside(whole, member))
  );
}

function isReadFromOutside(whole: WholeClass, member: string): boolean {
  return directAccessesOf(whole, member).some(
    ({ kind, node }) =>
      kind === 'escape' ||
      (node &&
        !whole.parts.some(
          (part) => part.script === node.script && contains(spanOf(part.node), spanOf(node.node)),
        )),
  );
}
