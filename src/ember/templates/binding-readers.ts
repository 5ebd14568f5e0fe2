// A property changes only with its value. `@x` is the caller's binding, which is also renewed when
// anything behind it changes, and which reaches a classic child in another kind of cell.
import { isElement, type Reference } from '../../syntax/template/template-index.js';
import { namedInStrings, possibleReceivers } from '../access/receivers.js';
import { classOf } from '../classes/classes.js';
import { editsAttributes } from '../classes/in-place-changes.js';
import { noticesUpdate } from './classic-updates.js';
import { followValue } from './flow.js';
import { classesOf } from './given-values.js';
import type { Sink } from './sinks.js';
import type { Place, TemplateSite } from './sites.js';

export const BINDING_READER = {
  'sees-the-binding':
    "With @, an update could come even when the value stays the same, which would reset a field, a child or a computed object, or show an untracked change. Or a child's this.attrs would hold another kind of cell. If that does no harm, write @ yourself.",
};

/** Where the value is handed to something that tells a binding from a property. */
export function bindingReader(
  reference: Reference,
  site: TemplateSite,
  isRenewed: () => boolean,
): Place | undefined {
  const sinks = followValue(reference, site, { withDerived: true });
  const updater = sinks.find(actsOnUpdate);
  return updater && isRenewed() ? updater : sinks.find(opensCell);
}

function classTexts({ site, ...sink }: Sink): string[] {
  if (sink.kind !== 'argument' || !sink.classFile) return [];
  const { parts } = classOf(site.home.project, sink.classFile);
  return parts.map(({ script, node }) => script.source(node));
}

function actsOnUpdate(sink: Sink): boolean {
  const { user } = sink;
  const { home } = sink.site;
  // The function that `fn` or `action` makes is never renewed.
  if (sink.kind === 'write' || sink.isCurried) return false;
  if (sink.kind === 'argument') return noticesUpdate(sink, sink.component);
  if (!isElement(user) && user.place === 'modifier')
    return !/^(action|on|did-insert|will-destroy)$/.test(user.name ?? '');
  if (sink.kind !== 'escape') return false;
  if (sink.resets === 'attribute') return editsAttributes(classesOf(sink.site));
  if (sink.key === undefined) return sink.resets !== undefined;
  const possible = possibleReceivers(sink)?.components;
  return (
    !possible ||
    [...possible, ...namedInStrings(home)].some(({ name }) => noticesUpdate(sink, name))
  );
}

/** `this.attrs.x` is a cell where the binding can be set, and else the value. An action is never one. */
export function opensCell(sink: Sink): boolean {
  if (sink.kind !== 'argument' || sink.isDerived || sink.path.length + sink.within.length > 0)
    return false;
  const key = sink.key.replace(/\W/g, '\\$&');
  const read = new RegExp(
    `\\battrs\\W+${key}\\b(?!\\()|\\b${key}\\b[^;{]*\\}\\s*=\\s*this\\.attrs\\b`,
  );
  return classTexts(sink).some((text) => read.test(text));
}
