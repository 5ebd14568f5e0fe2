// When code dispatches an event, Ember does not render between two of its native listeners.
import type { ASTv1 } from '@glimmer/syntax';
import { contains } from '../../core/edits.js';
import { findPair, isElement, type Call } from '../../syntax/template/template-index.js';
import { yieldsIn } from './callees.js';
import { invocationAt, invocationsIn } from './invocations.js';
import type { Sink } from './sinks.js';

/** Ember's text fields run all of these from one listener. */
const ON_KEY_UP = /^(enter|insert-newline|escape-press|key-?up)$/i;

/** Whether a listener reads the value after another that may have changed it. */
export function readsAfterListener(sink: Sink): boolean {
  const { user, site, isCurried, kind } = sink;
  if (kind !== 'escape') return false;
  if (sink.name === 'input' || sink.name === 'textarea') {
    const given = [...(invocationAt(user, site)?.named.keys() ?? [])];
    return isCurried === true && given.filter((key) => ON_KEY_UP.test(key)).length > 1;
  }
  if (isElement(user) || !user.element) return false;
  const event = eventOf(user);
  // The modifier `action` curries for itself, and runs once the event has reached the root.
  const isDelegated = user.name === 'action' && user.place === 'modifier';
  if (event === undefined || !(isCurried || isDelegated)) return false;
  const { template } = site;
  const holds = (outer: ASTv1.Node, inner: ASTv1.Node): boolean =>
    contains(template.span(outer), template.span(inner));
  const own = user.element;
  // A block or a component inside the element may have a listener too.
  const unseen = [...invocationsIn(site).map((each) => each.user), ...yieldsIn(site)];
  if (user.name === 'on' && unseen.some(({ node }) => holds(own, node))) return true;
  return template.index.calls.some((other) => {
    // Ember renders at the end of an `action`.
    if (!other.element || other === user || other.name === 'action' || eventOf(other) !== event)
      return false;
    if (isDelegated) return holds(own, other.element) || holds(other.element, own);
    return other.element === own
      ? template.span(other.node).start < template.span(user.node).start
      : holds(own, other.element);
  });
}

function eventOf({ name, node, place, attribute }: Call): string | undefined {
  if (place !== 'modifier') return /^on(\w+)$/.exec(attribute?.name ?? '')?.[1];
  const given = name === 'on' ? node.params[0] : findPair(node, 'on')?.value;
  if (given?.type === 'StringLiteral') return given.value.toLowerCase();
  return name === 'action' ? 'click' : undefined;
}
