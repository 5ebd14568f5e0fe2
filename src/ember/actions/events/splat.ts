// A modifier on a component is installed before those of the element that gets its attributes.
import type { ASTv1 } from '@glimmer/syntax';
import { componentNamed } from '../../templates/components.js';
import type { Invocation } from '../../templates/invocations.js';
import type { TemplateSite } from '../../templates/sites.js';
import { namesInvoked } from '../origins.js';
import { componentBox, elementBox, literalText, type Box } from './boxes.js';
import { treeOf } from './tree.js';

/** The events on which a built-in component does something that a handler could see. */
function busyEvents({ named }: Invocation, name: string): string[] {
  if (name === 'link-to') return ['click'];
  const type = named.has('type') ? literalText(named.get('type')) : 'text';
  // In a text field, the `input` event before a `change` has set the value.
  const events = type === undefined || type === 'checkbox' ? ['input', 'change'] : ['input'];
  const hasKeys = ['enter', 'insert-newline', 'escape-press'].some((key) => named.has(key));
  return hasKeys ? [...events, 'keyup'] : events;
}

/** Those elements, with only the listeners that would come after the modifier's. */
export function boxesSharing(
  site: TemplateSite,
  element: ASTv1.ElementNode,
  seen = new Set<TemplateSite>(),
): Box[] {
  const invocation = treeOf(site).invocations.get(element);
  if (!invocation) return [];
  return namesInvoked(invocation).flatMap((name) => {
    if (name === undefined) return [];
    const box = componentBox(invocation, name);
    const busy = busyEvents(invocation, name);
    const listeners = box.listeners.filter(
      ({ kind, event }) => kind === 'built-in' && busy.includes(event),
    );
    const inner = (componentNamed(site.home, name)?.sites ?? []).filter((each) => !seen.has(each));
    for (const each of inner) seen.add(each);
    return [{ ...box, listeners }, ...inner.flatMap((each) => boxesWithSplat(each, seen))];
  });
}

function boxesWithSplat(site: TemplateSite, seen: Set<TemplateSite>): Box[] {
  return site.template.index.elements
    .filter(({ node }) => node.attributes.some(({ name }) => name === '...attributes'))
    .flatMap((element) => {
      const box = elementBox(element, site);
      const listeners = box.listeners.filter(({ call }) => call !== undefined);
      return [{ ...box, listeners }, ...boxesSharing(site, element.node, seen)];
    });
}
