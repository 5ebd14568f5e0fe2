// A property changes only with its value. `@x` is the caller's binding, which is also renewed when
// anything behind it changes, and which reaches a classic child in another kind of cell.
import { isElement, plainName, type Reference } from '../../syntax/template/template-index.js';
import { classesFor } from '../access/container.js';
import { namedInStrings, possibleReceivers } from '../access/receivers.js';
import { classOf } from '../classes/classes.js';
import { changedInPlace, editsAttribute } from '../classes/in-place-changes.js';
import { cachesObject, noticesUpdate, resetsInput } from './classic-updates.js';
import { followValue } from './flow.js';
import { classesOf } from './given-values.js';
import { invocationAt } from './invocations.js';
import type { Sink } from './sinks.js';
import type { Place, TemplateSite } from './sites.js';

export const BINDING_READER = {
  'sees-the-binding':
    "With @, an update could come even when the value stays the same, which would reset a field, a child or a computed object, or show an untracked change. Or a child's this.attrs would hold another kind of cell. If that does no harm, write @ yourself.",
};

const EMBERS_MODIFIER = /^(action|on|did-insert|will-destroy)$/;

/** Where the value is handed to something that tells a binding from a property. */
export function bindingReader(
  reference: Reference,
  site: TemplateSite,
  isRenewed: () => boolean,
): Place | undefined {
  const sinks = followValue(reference, site, { withDerived: true });
  // What is set inside a hash is lost with it.
  const isWrapped = sinks.some(({ within }) => within.length > 0);
  const updater = sinks.find((sink) => (sink.kind === 'write' ? isWrapped : actsOnUpdate(sink)));
  return updater && isRenewed() ? updater : sinks.find(opensCell);
}

function actsOnUpdate(sink: Sink): boolean {
  const { user } = sink;
  const { home } = sink.site;
  // The function that `fn` or `action` makes is never renewed.
  if (sink.isCurried) return false;
  // Code may keep state in an object that is made anew, as in a changeset.
  if (sink.isMade && (sink.kind !== 'escape' || sink.resets !== 'attribute')) return true;
  if (sink.kind === 'argument') {
    const receiver = sink.classFile ? classOf(home.project, sink.classFile) : undefined;
    const isGlimmer = receiver?.base === 'glimmer-component';
    return (
      noticesUpdate(sink, sink.component) ||
      (isGlimmer && cachesObject(receiver, sink)) ||
      (!!receiver && changedInPlace([receiver], sink.key) !== undefined) ||
      (sink.key === 'class' && isEditedByCode(sink))
    );
  }
  if (!isElement(user) && user.place === 'modifier') return !EMBERS_MODIFIER.test(user.name ?? '');
  if (sink.kind !== 'escape') return false;
  if (sink.resets === 'attribute') return isEditedByCode(sink);
  if (sink.name === 'input' || sink.name === 'textarea') return resetsInput(sink, sink.name);
  if (sink.key === undefined) return sink.resets !== undefined;
  const possible = possibleReceivers(sink)?.components;
  return (
    !possible ||
    [...possible, ...namedInStrings(home)].some(({ name }) => noticesUpdate(sink, name))
  );
}

/** The template's class, the component that has the element, or a modifier may edit it. */
function isEditedByCode({ user, site }: Sink): boolean {
  const { home, template } = site;
  const element = isElement(user)
    ? user
    : template.index.elements.find(({ node }) => node === user.element);
  const invoked = (invocationAt(element ?? user, site)?.callees ?? []).flatMap(({ name }) =>
    name === undefined ? [] : classesFor(home, 'component', name),
  );
  const name = (isElement(user) ? undefined : user.attribute?.name) ?? '';
  const attribute = name === '' || name.startsWith('@') ? 'class' : name;
  const modifiers = /^(class|style)$/.test(attribute) ? element?.node.modifiers : undefined;
  return (
    editsAttribute([...classesOf(site), ...invoked], attribute) ||
    (modifiers ?? []).some(({ path }) => !EMBERS_MODIFIER.test(plainName(path) ?? ''))
  );
}

/** `this.attrs.x` is a cell where the binding can be set, and else the value. An action is never one. */
export function opensCell(sink: Sink): boolean {
  if (!('key' in sink) || sink.key === undefined) return false;
  if (sink.isDerived || sink.path.length + sink.within.length > 0) return false;
  const key = sink.key.replace(/\W/g, '\\$&');
  // Code that takes `attrs` as a whole may read any cell.
  const read = new RegExp(
    String.raw`\battrs\W+${key}\b(?!\()|(\bthis\.attrs\b|\bget\([^()]*['"]attrs['"]\))(?!\??\.\w)`,
  );
  const classFiles =
    sink.kind === 'argument'
      ? [sink.classFile]
      : (possibleReceivers(sink)?.components ?? []).map(({ classFile }) => classFile);
  return classFiles
    .flatMap((file) => (file ? classOf(sink.site.home.project, file).parts : []))
    .some(({ script, node }) => read.test(script.source(node)));
}
